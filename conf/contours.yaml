# The contour grid of the README: about three minutes on two cores, on generated maps.
maps: [gen-random-32-32-20, gen-room-32-32-4]
scenarios: 1-4
agents: 5-45 step 10
objectives: [2, 4, 7, 10]
algorithms: [bb-mo-cbs-pex, lcbs, lcbs-plus]
time-limit: 1s
