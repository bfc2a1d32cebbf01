"""The walk over the items of an MXF file."""
