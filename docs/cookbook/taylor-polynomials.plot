# Taylor polynomials
# Each polynomial follows the sine a little farther. `for` draws a family, and `${n}` puts its number in the legend.
y = sum((-1)^k x^(2k+1)/(2k+1)!, k, 0, (n-1)/2) for n = 1, 3..9  @ label="degree ${n}"
y = sin x                                                        @ label="$\sin x$" color=black
