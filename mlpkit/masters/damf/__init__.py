"""A Dolby Atmos master as a set of three files."""
