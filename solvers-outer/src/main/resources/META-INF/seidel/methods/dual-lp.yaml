summary: ADMM on a linear program's dual, with y whole unless inner.blocks cuts it.
type: dual-lp
max-iterations: 1000000
inner:
  type: sweep
  sweeps: 1
  blocks: fixed
  ordering: cyclic
