# A tangent plane
# A plane is translucent when there is something behind it.
f(x, y) = 4 - x^2/2 - y^2/2
a = 0.8
b = 0.6
z = f(x, y)
z = f(a, b) - a (x - a) - b (y - b) where -0.4 < x < 2 and -0.6 < y < 1.8
P = (a, b, f(a, b))                 @ color=black
