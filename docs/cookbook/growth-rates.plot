# Rates of growth
# On logarithmic axes a power is a straight line. A line that starts with `@` holds options for the whole picture.
@ log=xy window=1,100,0.5,1e6 xlabel="$n$" ylabel=steps
y = x                               @ label="$n$"
y = x log_2(x)                      @ label="$n \log_2 n$"
y = x^2                             @ label="$n^2$"
y = 2^x                             @ label="$2^n$"
