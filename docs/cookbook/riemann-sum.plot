# A Riemann sum
# The end of a family can be a slider, here the number of rectangles.
f(x) = 1 + x^2/2 - x^3/8
n = 8                               @ range=1..40 step=1
h = 4/n
polygon((k h, 0), (k h + h, 0), (k h + h, f(k h + h/2)), (k h, f(k h + h/2))) for k = 0..n-1  @ color=orange
