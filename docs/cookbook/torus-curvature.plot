# The curvature of a torus
# A surface that is named can carry curves, here a trefoil knot.
S(u, v) = ((2 + cos v) cos u, (2 + cos v) sin u, sin v)  @ color-by=gauss-curvature hide=grid
S(2t, 3t)                                                @ color=black
