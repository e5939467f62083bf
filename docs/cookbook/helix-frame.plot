# The moving frame of a helix
# A prime differentiates a function that you have defined.
c(t) = (cos t, sin t, t/5) where 0 < t < 4pi
s = 7.6                             @ morph=0..4pi
T = c'(s)/abs(c'(s))                @ hidden
N = c''(s)/abs(c''(s))              @ hidden
arrow(c(s), c(s) + T)               @ label="tangent"
arrow(c(s), c(s) + N)               @ label="normal"
arrow(c(s), c(s) + cross(T, N))     @ label="binormal"
