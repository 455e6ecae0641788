"""The team's server, and the build of the phone app that it serves. Plain `diagnose` needs none of it."""
