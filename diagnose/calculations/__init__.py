"""Derived values, their error bands, remedies and what-if."""
