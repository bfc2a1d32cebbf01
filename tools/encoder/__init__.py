"""A small lossless encoder of TrueHD with Atmos, for the examples and the tests. `atmos.encode` runs it.

It aims to be short and to give the same bytes everywhere, not to compress well. Its object metadata has no
valid keyed hash, so a licensed decoder may ignore the objects.
"""
