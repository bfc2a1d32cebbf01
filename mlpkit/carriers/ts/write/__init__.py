"""Writing a transport stream, and changing the tables of one."""
