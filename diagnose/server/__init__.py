"""Build the phone app, and serve it. Nothing here is needed by plain `diagnose`."""
