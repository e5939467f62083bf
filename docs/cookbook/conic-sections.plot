# A cone and its sections
# A plane that is less steep than the cone cuts an ellipse, one as steep a parabola, and a steeper one a hyperbola.
q = x^2 + y^2 - z^2
q = 0                               @ opacity=0.5
q = 0 and z = 1 + y/3               @ label="ellipse"
q = 0 and z = -1 - y                @ label="parabola"
q = 0 and x = 0.7                   @ label="hyperbola"
