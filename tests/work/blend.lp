min z = 4x1 + x2
3x1 + x2 = 3
4x1 + 3x2 >= 6
x1 + 2x2 <= 4
