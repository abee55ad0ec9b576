"""`python -m permfam` is the `permfam` command."""

from permfam.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
