# The relaxation's optimum is (15/4, 9/4). Rounding it gives no optimum, and one cut does.
maximize 8 x1 + 5 x2
subject to
  labour: x1 + x2 <= 6
  wood: 9 x1 + 5 x2 <= 45
  x1, x2 >= 0
  x1, x2 integer
