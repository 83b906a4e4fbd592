summary: A method that gives up.
type: textbook
max-iterations: 2
