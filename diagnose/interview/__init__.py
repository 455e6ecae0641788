"""A technician's sitting as a state machine: commands go in, and plain view models come out.

It decides everything and draws nothing. Start from `session.Session`.
"""
