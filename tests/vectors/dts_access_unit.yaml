# An extension substream without a core.
- hex: "645820250003605978008080abc1405f01ee84b000821578200070a0"
  zeros: 688
  params: [0]
