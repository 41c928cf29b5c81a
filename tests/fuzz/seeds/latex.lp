$$\begin{array}{rl}
\max_{x_1, x_2} \quad & 3x_1 + 2\tfrac12 x_{2} + \frac{\lambda}{3} \\[2pt]
\text{s.t.} & 1.5 x_1 + \phantom{2} x_2 \le 6{,}000 \quad \text{(wood)} \\ % a comment
            & 2\left(x_1 + \lambda\right) \leq 9 \\
            & x_1, \dots, x_2 \ge 0, \lambda \in \mathbb{R}_+.
\end{array}$$
