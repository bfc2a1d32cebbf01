"""The lossless decoder of TrueHD and MLP. It exists only in C: no loop over whole arrays can do its work."""
