"""Two mono files that are read as one track."""
