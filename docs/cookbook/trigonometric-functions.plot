# Sine, cosine and tangent
# The ticks come in multiples of π by themselves.
y = sin x                           @ label="$\sin x$"
y = cos x                           @ label="$\cos x$"
y = tan x                           @ label="$\tan x$"
