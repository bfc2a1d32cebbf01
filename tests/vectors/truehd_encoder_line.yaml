# "Version : 1.0", padding and a line feed.
- hex: "56657273696f6e203a20312e30ffff0a"
