"""Pure functions in SI units. Each names its source; none reads a rule or words a diagnosis."""
