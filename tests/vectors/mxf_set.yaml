# A track's id and edit rate, and a batch of two checksums.
- hex: "4801 0004 00000002 4b01 0008 00007530000003e9"
- type: batch
  hex: "00000002 00000004 8c653b88 3de6221a"
