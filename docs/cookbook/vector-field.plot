# A vector field with a flow line
# A pair in x and y is a field of arrows. An equation with starting values draws its solution.
F(x, y) = (-y - x/5, x - y/5)
F(x, y)
x' = F(x, y).x; y' = F(x, y).y; x(0) = 2.5; y(0) = 0
