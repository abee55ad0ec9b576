"""A real package, so that no installed `tests` folder can shadow it."""
