# The unit circle
# Points can be named and used in other rows. A named point is labelled with its name.
α = 0.9                             @ morph=0..2pi
x^2 + y^2 = 1
polygon((0, 0), (P.x, 0), P)
(cos t, sin t)/4 where 0 < t < α    @ color=black
P = (cos α, sin α)
text((cos(α/2), sin(α/2))/3, "$\alpha$")
