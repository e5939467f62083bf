# Polar curves
# A polar curve is drawn until it closes.
r = 1 + cos θ                       @ label="cardioid"
r = sin(3θ)                         @ label="rose"
r^2 = 2 cos 2θ                      @ label="lemniscate"
