"""What builds the permfam site, and the Python that it runs in the browser."""
