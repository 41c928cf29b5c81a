maximize z = 3x + 2y
subject to
  supply: 2x + y <= 2
  demand: 3x + 4y >= 12
  x, y >= 0
