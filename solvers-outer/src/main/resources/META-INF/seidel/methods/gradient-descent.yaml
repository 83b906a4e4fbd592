summary: The baseline for Ax = b.
type: gradient-descent
max-iterations: 1000000
