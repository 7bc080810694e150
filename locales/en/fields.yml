command.focusinput: Go to the first text field, or the [count]th
fields.none: This page has no text field.
