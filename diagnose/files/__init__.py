"""Read files as people save them: any common encoding, and YAML or JSON that never retypes text."""
