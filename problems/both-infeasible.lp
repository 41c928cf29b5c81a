maximize z = 2x - y
subject to
  x - y <= 1
  -x + y <= -2
  x, y >= 0
