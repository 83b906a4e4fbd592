summary: Each step updates one random block or the multipliers. It often diverges.
type: primal-dual-random
max-iterations: 1000000
