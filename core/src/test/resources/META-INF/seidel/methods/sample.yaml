summary: A method for tests.
type: scripted
eps-abs: 1e-6
rate: 3
size: 5
