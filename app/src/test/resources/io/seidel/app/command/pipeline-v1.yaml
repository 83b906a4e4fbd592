# A file of version 1, with every construct of the format. Never edit it: it stands for the files that users keep.
version: 1
summary: "Binaries by blocks: the rest by damped, symmetric sweeps."
extends: rac-binary
scaling: none
presolve: light
eps-abs: 1e-9
eps-rel: 2e-9
max-iterations: 5000
restarts: 7
penalty: 3
blocks: &halves {type: fixed, count: 2}
ordering: reverse
continuous:
  extends: rac-admm
  penalty: 2
  dual-step: 0.9
  forcing: 0.25
  inner:
    sweeps: adaptive
    max-sweeps: 50
    relaxation: 1.1
    blocks: *halves
    ordering: symmetric
    linear: {"type": "cg", "preconditioner": "none", "max-steps": 99}
  correction:
    type: gaussian-back-substitution
    alpha: 0.8
