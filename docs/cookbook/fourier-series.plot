# A Fourier series
# The partial sums overshoot the square wave at each jump, however many terms they have.
y = 4/pi sum(sin((2k-1) x)/(2k-1), k, 1, n) for n = 1, 3, 15  @ label="$n = ${n}$"
y = sign(sin x)                                               @ color=black
