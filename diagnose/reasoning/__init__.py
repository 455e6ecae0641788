"""From answers to an assessment: derive values, fire rules, rank causes, choose the next step."""
