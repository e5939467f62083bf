# The phase plane of a pendulum
# The curve of one energy divides swinging from going over the top.
@ window=-7,7,-4,4
x' = y; y' = -sin x
y^2/2 - cos x = 1                   @ label="the separatrix" color=crimson
