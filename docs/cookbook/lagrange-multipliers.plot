# Lagrange multipliers
# On the ellipse, xy is greatest and least where a level curve touches it. `and` gives the points where two equations hold.
f(x, y) = x y
g(x, y) = x^2/4 + y^2
f(x, y)                             @ style=contour
g(x, y) = 1                         @ label="the constraint" color=black
g(x, y) = 1 and x^2 = 4y^2          @ label="extrema" color=crimson
