"""`verify` and `verify_many`: one pass over a source, and many sources on several processes."""
