# Zeros and poles of a complex function
# The hue is the argument of w. The colours go round a zero one way and round a pole the other.
w = (z^2 - 1)(z - 2 - i)^2/(z^2 + 2 + 2i)
