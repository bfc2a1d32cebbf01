"""Audio objects, whatever format carries them: their updates, and what those add up to."""
