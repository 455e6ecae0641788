"""The part of the phone app that runs in the browser, under Pyodide. web/ draws what it returns."""
