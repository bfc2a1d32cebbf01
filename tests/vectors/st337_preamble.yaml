# Dolby E in words of 16, 20 and 24 bits.
- hex: "f872 4e1f 001c e400"
- hex: "6f87254e1f 003c011d00"
- hex: "96f872 a54e1f 005c00 015600"
