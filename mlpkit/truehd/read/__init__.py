"""Finds frames in a track, and reads them into columns."""
