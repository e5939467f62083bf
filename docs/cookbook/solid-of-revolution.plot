# A solid of revolution
# The graph of f is turned about the x axis. The disc is one slice of the solid.
f(x) = 1 + sin(x)/2 where 0 < x < 2pi           @ color=crimson
(x, f(x) cos θ, f(x) sin θ) where 0 < x < 2pi   @ opacity=0.6
(2, r f(2) cos θ, r f(2) sin θ) where r < 1     @ hide=grid
