# A method put together from its parts. It factors nothing, and needs only products with H and A.
#   ./seidel solve examples/portfolio.qps --pipeline examples/pipelines/matrix-free.yaml
type: alm                # the method of multipliers
forcing: 0.3             # each step minimises to 0.3 times the last step's tolerance
inner:
  type: newton
  linear: {type: cg, preconditioner: diagonal}
eps-abs: 1e-7            # --eps-abs and --eps-rel override these
eps-rel: 1e-7
