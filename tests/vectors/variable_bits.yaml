# The greatest value, which is above 2^32, and one that just passes 2^31.
- params: [8, 4]
  hex: ff ff ff ff e0
- params: [8, 4]
  hex: 7f 80 40 20 00
