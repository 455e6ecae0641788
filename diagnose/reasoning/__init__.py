"""Engines, ranking, planning and the safety gate: `assess`."""
