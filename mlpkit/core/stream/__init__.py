"""From a carrier's tracks to a format's frames."""
