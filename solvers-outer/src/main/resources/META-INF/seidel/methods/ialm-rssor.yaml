summary: The inexact method of multipliers, by SOR sweeps that are each reshuffled.
extends: ialm-sor
inner:
  ordering: random-permutation
