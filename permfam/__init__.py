"""The inner structure of a permutation."""
