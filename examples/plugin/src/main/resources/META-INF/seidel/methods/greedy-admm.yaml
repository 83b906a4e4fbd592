summary: ADMM with the steepest block first, and damped steps.
extends: admm
inner:
  ordering: greedy
correction: {type: damping, share: 0.8}
