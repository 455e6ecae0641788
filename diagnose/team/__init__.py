"""A device's side of the team's log. diagnose/server is the other."""
