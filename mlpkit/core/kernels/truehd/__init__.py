"""The loops that serve TrueHD and MLP."""
