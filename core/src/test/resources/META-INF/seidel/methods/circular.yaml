extends: circular
