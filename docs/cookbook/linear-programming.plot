# A linear program
# The best point of the region is the corner that the last level line touches.
x ≥ 0 and y ≥ 0 and x + 2y ≤ 8 and 3x + 2y ≤ 12  @ label="feasible"
x + y = c for c = 1..5              @ dash label="$x + y = c$"
(2, 3)                              @ label="optimum" color=black
