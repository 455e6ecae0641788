"""The phrase book: its patterns, and how a match is qualified by the words round it."""
