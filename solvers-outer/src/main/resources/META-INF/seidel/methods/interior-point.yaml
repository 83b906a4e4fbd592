summary: Predictor-corrector interior-point steps with a final polish; the most reliable method.
type: interior-point
presolve: light
max-iterations: 500
