**Maximize** 4½ x₁ + 2,5·𝑥₂
subject to
- wood: x₁ − x₂ ≤ 4
- x₁ + x₂ ⩽ 1¹⁄₄
- x₁, x₂ ≥ 0
