"""Tells where Dolby E frames lie in some bytes."""
