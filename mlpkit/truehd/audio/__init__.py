"""Decodes access units, and checks the audio against the stream."""
