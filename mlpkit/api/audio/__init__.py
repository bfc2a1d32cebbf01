"""The public functions that decode."""
