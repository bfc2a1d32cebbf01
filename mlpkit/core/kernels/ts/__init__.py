"""The loops over every packet of a transport stream."""
