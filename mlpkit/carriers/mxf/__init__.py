"""MXF files."""
