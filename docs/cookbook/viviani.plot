# Viviani's window
# A cylinder that touches a sphere from inside cuts it in a figure of eight.
a = 1                                           @ range=0.2..1.5
x^2 + y^2 + z^2 = 4                             @ color=gold opacity=0.6
(x - a)^2 + y^2 = a^2                           @ color=lightseagreen
x^2 + y^2 + z^2 = 4 and (x - a)^2 + y^2 = a^2   @ color=crimson
P = (2, 0, 0)                                   @ label="$P_0$" color=black
