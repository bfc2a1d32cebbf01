"""The containers that PyAV demultiplexes."""
