# Taking the items in order of value for weight gives 19, which is not the best.
maximize 8 a + 11 b + 6 c + 4 d
subject to
  weight: 5 a + 7 b + 4 c + 3 d <= 14
  a, b, c, d binary
