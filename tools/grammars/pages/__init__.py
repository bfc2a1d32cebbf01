"""The parts of the pages in docs/reference/."""
