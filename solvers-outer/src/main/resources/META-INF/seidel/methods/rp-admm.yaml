summary: ADMM with the blocks in a new random order each sweep.
extends: admm
inner:
  ordering: random-permutation
