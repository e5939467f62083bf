# The area under a curve
# An inequality is tinted, and `where` keeps a part of it.
f(x) = exp(-x^2/2)/sqrt(2pi)        @ label="the normal density"
0 ≤ y ≤ f(x) where -1 ≤ x ≤ 1       @ label="68% of its area"
