summary: Block coordinate descent in a new random order each sweep.
extends: rp-admm
