summary: The default. It picks a method from the structure, and another if that one stalls.
type: auto
presolve: light
