summary: ADMM with Gaussian back substitution.
extends: admm
correction: gaussian-back-substitution
