"""What Matroska, MP4/MOV, MXF and the containers that PyAV reads have in common."""
