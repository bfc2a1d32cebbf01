# A mask of 32 bits whose highest and lowest are set, and so two gain codes.
- type: coefficients
  params: [0, 32, 5]
  hex: 80000001 f800
