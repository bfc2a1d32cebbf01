"""Dolby Atmos object metadata, from the Evolution frames in EXTRA_DATA."""
