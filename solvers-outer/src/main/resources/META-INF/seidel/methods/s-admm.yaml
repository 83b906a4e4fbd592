summary: ADMM with one symmetric sweep, 1..n..1.
extends: admm
inner:
  ordering: symmetric
