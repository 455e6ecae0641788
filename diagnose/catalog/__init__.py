"""What the product knows: the YAML in rules/ and knowledge/ and any packs, validated and compiled."""
