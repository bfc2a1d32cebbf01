"""MPEG program streams: .vob, .AOB, .evo and .mpg."""
