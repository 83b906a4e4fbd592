# A named method with two changes.
#   ./seidel solve examples/portfolio.qps --pipeline examples/pipelines/accelerated-admm.yaml
extends: s-admm                           # one forward and one backward sweep for each multiplier step
inner:
  blocks: {count: 3}
correction: {type: anderson, memory: 5}   # mixes the last five steps
