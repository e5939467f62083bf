# Cassini ovals
# A family of implicit curves. At c = 1 two ovals join in the lemniscate.
((x - 1)^2 + y^2) ((x + 1)^2 + y^2) = c^4 for c = 0.6, 0.7..1.5
(k, 0) for k = -1, 1                @ color=black
