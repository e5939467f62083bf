# The group law of an elliptic curve
# The line through P and Q meets the curve a third time. The mirror image of that point is P + Q.
y^2 = x^3 - 2x + 1                  @ label="$y^2 = x^3 - 2x + 1$"
on(s) = (s, sqrt(s^3 - 2s + 1))     @ hidden
m = (Q.y - P.y)/(Q.x - P.x)
c = m^2 - P.x - Q.x
line(P, Q)
segment(R, S)                       @ dash color=gray
P = on(-1.55)                       @ color=black
Q = on(0)                           @ color=black
R = (c, P.y + m (c - P.x))          @ color=black
S = (R.x, -R.y)                     @ label="$P + Q$"
