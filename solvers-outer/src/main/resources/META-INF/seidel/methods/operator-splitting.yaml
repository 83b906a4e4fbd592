summary: Two-block ADMM on one cached factorisation, for cheap repeated solves.
type: operator-splitting
presolve: light
