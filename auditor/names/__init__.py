"""Says what each number is, with a probability, and what each section is about. docs/names.md has the method."""
