"""Rules, what they find, and the verdict."""
