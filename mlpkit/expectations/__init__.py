"""A delivery specification: reading one, holding a file to it, and writing one from a good file."""
