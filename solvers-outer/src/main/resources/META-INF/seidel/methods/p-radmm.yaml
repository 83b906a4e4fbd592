summary: ADMM with the blocks drawn with replacement. It often diverges.
extends: admm
inner:
  ordering: with-replacement
