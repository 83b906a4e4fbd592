summary: The inexact method of multipliers, by conjugate gradients under a forcing sequence.
type: alm
inner:
  type: newton
  linear: {type: cg, preconditioner: none}
