# A spherical harmonic
# ρ is the distance from the origin. θ goes round the z axis and φ down from it.
Y = sin(φ)^2 cos(φ) cos(2θ)
ρ = abs(Y)                          @ color-by=Y colormap=coolwarm hide=grid
