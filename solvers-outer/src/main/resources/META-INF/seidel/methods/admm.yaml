summary: One cyclic sweep per multiplier step. With more than two blocks it may diverge.
type: alm
inner:
  type: sweep
  sweeps: 1
  blocks: fixed
  ordering: cyclic
