"""Builds, edits, extracts and multiplexes streams."""
