# A tangent and a secant
# As the slider h goes to 0, the secant through P and Q turns into the tangent.
f(x) = x^3/3 - x + 1                @ label="$f$"
a = 1.2                             @ range=-2..2
h = 1                               @ morph=1..0.01
y = f(a) + f'(a) (x - a)            @ label="tangent"
line(P, Q)                          @ label="secant" dash
P = (a, f(a))
Q = (a + h, f(a + h))
