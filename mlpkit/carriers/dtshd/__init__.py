"""The .dtshd file."""
