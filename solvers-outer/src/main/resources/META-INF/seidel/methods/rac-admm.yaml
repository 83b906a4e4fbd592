summary: ADMM with the blocks assembled at random each sweep.
extends: admm
inner:
  blocks: random
