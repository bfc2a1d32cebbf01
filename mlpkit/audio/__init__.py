"""Decoding and loudness through the FFmpeg libraries in PyAV. It knows no format."""
