"""Answers, case files, sheets and complaints become a `Case`."""
