"""The benchmarks: `python -m site_scripts.bench`."""
