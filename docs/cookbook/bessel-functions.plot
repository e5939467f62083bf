# Bessel functions
# A condition on x sets the range of a graph.
y = besselJ(n, x) where 0 ≤ x ≤ 15 for n = 0..3  @ label="$J_{${n}}$"
