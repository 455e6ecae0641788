"""What is known: schemas, loading, compiling, and the answers that each question takes."""
