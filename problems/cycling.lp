maximize z = 10x1 - 57x2 - 9x3 - 24x4
subject to
  0.5x1 - 5.5x2 - 2.5x3 + 9x4 <= 0
  0.5x1 - 1.5x2 - 0.5x3 + x4 <= 0
  x1 <= 1
  x1, x2, x3, x4 >= 0
