"""The records of a permutation's growth. Each gives the permutation back."""
