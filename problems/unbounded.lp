maximize z = x + 2y
subject to
  -x + y <= 2
  x - 2y <= 1
  x, y >= 0
