"""The programs of a transport stream: their tables, and their clocks on the timeline of the file."""
