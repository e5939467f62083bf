# The solid common to two cylinders
# Inequalities in space give a solid. `vitrine export --longest 60` makes it a model to print.
x^2 + z^2 ≤ 1 and y^2 + z^2 ≤ 1
