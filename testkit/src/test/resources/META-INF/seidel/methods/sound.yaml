summary: A method that works.
type: textbook
