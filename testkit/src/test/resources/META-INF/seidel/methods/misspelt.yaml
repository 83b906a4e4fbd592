summary: A method with an unknown option.
type: textbook
penalti: 1
