type: textbook
