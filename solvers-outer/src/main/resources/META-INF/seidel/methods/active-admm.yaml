summary: ADMM on random blocks, with the variables that are off their bounds kept in one.
extends: admm
inner:
  blocks: active-set
