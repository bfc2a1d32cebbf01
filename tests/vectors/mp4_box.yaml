# A box with a size of 64 bits, and edit lists of both versions that delay a track.
- hex: "00000001 6d646174 0000000200000000"
- type: edit_list
  hex: "00000000 00000002 000003e8 ffffffff 00010000 00002710 00000400 00010000"
- type: edit_list
  hex: "01000000 00000001 0000000100000000 ffffffffffffffff 00010000"
