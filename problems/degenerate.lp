maximize z = 2x + 3y
subject to
  x + y <= 4
  x + 2y <= 6
  2x + y <= 6
  x, y >= 0
