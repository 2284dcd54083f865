image: office.pgm
resolution: 0.125
origin: [-3, -2, 0]
negate: 0
occupied_thresh: 0.65
free_thresh: 0.196
