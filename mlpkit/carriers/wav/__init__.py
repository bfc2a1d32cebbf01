"""WAV and its kin."""
