# A common header of 13 bytes, and one channel set whose header has 8.
- {hex: "41a2954700c35300831500896101c5ff7c00001234"}
- {hex: "1234567800", type: navigation, params: [3, 5]}
- {hex: "02000850", type: trailer}
