"""`decode --into`: a copy of a delivery in which PCM takes the place of a stream."""
