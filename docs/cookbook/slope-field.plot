# A slope field
# The starting value can run through a family. All these solutions approach the line y = x − 1.
@ window=-3,5,-4,4
dy/dx = x - y; y(0) = c for c = -4..3
