summary: A heuristic for binary variables, by random blocks that are each minimised over {0, 1}.
type: binary-blocks
