# A damped oscillator
# An equation for y with starting values gives the graph of y.
y'' + 2ζ y' + y = 0; y(0) = 1; y'(0) = 0 for ζ = 0.1, 0.3, 1, 2  @ label="$\zeta = ${ζ}$" time=15
