"""DTS in a transport stream: descriptors, signalling, PES packets and the buffer model."""
