# A function and its inverse
# The two graphs are mirror images in the line y = x.
y = e^x                             @ label="$e^x$"
y = ln x                            @ label="$\ln x$"
y = x                               @ dash color=gray
