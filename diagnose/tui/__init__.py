"""The Textual interview. Screens show and collect; they hold no diagnosis and no SQL."""
