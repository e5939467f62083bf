# Level curves under a saddle
# In space, `style=contour` draws on the floor of the box.
z = x^2 - y^2                       @ color-by=z contours=9
x^2 - y^2                           @ style=contour contours=9
