# Three linear equations
# Three planes meet in the solution of their equations.
x + y + z = 1
x - y = 0.5
z = x/4
x + y + z = 1 and x - y = 0.5 and z = x/4       @ color=black label="the solution"
