"""The case log: an SQLite store, exchange between laptops, reports and statistics."""
