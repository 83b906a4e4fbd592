summary: The inexact method of multipliers, by cyclic SOR sweeps under a forcing sequence.
extends: admm
inner:
  sweeps: adaptive
