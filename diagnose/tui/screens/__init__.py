"""One screen for each kind of view. They know nothing of one another."""
