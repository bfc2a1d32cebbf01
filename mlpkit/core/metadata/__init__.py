"""What a stream says of its audio that PCM cannot carry, in terms that belong to no format."""
