"""The walk over EBML, the nested elements of which a Matroska file is made."""
