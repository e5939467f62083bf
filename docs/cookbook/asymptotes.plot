# Poles and asymptotes
# No line joins the two sides of a pole, and the pole does not set the window.
y = (x^3 + 1)/(x^2 - 4)             @ label="$\frac{x^3+1}{x^2-4}$"
y = x                               @ dash color=gray
x = c for c = -2, 2                 @ dash color=gray
