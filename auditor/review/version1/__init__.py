"""What the ids in a decisions file of version 1 stood for. That version kept no place and no value beside them."""
