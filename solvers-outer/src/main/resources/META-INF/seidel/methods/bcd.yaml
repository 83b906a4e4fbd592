summary: Cyclic block coordinate descent, which is ADMM on a problem without rows.
extends: admm
