# An LFE channel and two objects, as real streams send them.
- hex: >-
    02c421000701611a00051095be420100080400008b80
# A 5.1 bed with one object, after a payload of another kind.
- hex: >-
    03a1904200014dee8d0cae4b8641080013062881e008e12403de210842125208430a9000011700
# Several blocks, with trims, divergence and finer positions.
- hex: >-
    02c421002e814426023f555f03fe002048fffffffffffffffffffffffffffffffffffffc23c04022a532aa8a0a6518d5
    e6984561555fb412c42e58d5e69a82775359022ba2394953f8eb48ab4d6064a9959202e9d526b6eaafd6cec64dfdef07
    4a40008b80
