"""The commands that write a stream. Each picks streams, and leaves the bytes to their format."""
