"""An assessment in words, the same for every screen and report."""
