# Two sources of waves
# `style=density` shows a function as a colour at each point.
@ window=-8,8,-8,8
cos(3 hypot(x - 2, y)) + cos(3 hypot(x + 2, y))  @ style=density colormap=coolwarm
