"""Blu-ray playlists, and what else a disc may be handed over as."""
