# yaml-language-server: $schema=schema.json
# A transport stream with one 5.1 DTS service, signalled for DVB.
# These values are only an example. Take your own from the network's specification.
schema: 1
carrier: transport stream

streams:
  - codec: dts
    channel_count: 6
    sample_rate: 48000
    uncovered: {max: 1}             # seconds of the video without this audio
    language: {one_of: [eng, deu, ger]}
    service_type: complete main
    peak_bit_rate: {max: 1536000}   # bit/s
    signalling:
      system: dvb
      stream_type: 0x06             # PES packets with private data
      descriptor_form: {one_of: [dvb, legacy]}

# A receiver's buffer must never overflow or run dry. A capture may start inside a frame.
severity:
  dts.buffer-*: error
  dts.partial-frame: ignore
