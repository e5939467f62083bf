# A mode of a drum
# With r and θ the graph is drawn over a disc.
z = besselJ(2, r) cos 2θ where r < 8.4172  @ color-by=z colormap=coolwarm
