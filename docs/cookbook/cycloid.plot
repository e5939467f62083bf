# A rolling wheel
# Bounds on t set the range of a curve. Try `vitrine animate` on this file.
s = 2.2                             @ morph=0.1..2pi
(t - sin t, 1 - cos t) where 0 < t < 2pi
circle((s, 1), 1)
arrow((s, 1), P)
P = (s - sin s, 1 - cos s)
