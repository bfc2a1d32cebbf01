"""Writers of master files, which hold decoded audio with its metadata. They know no format."""
