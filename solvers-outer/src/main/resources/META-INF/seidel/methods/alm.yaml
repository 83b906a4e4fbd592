summary: The exact method of multipliers, by Newton steps on a sparse factorisation.
type: alm
max-iterations: 1000
forcing: 0.1
inner:
  type: newton
  linear: ldl
