# A programme for 25 fps television, with Dolby E that holds a 5.1 mix and a stereo mix.
# These values are only an example. Take your own from the broadcaster's delivery specification.
schema: 1
video_rate: 25
start_timecode: 10:00:00:00

# Exactly one stream. Plain PCM on the other channels is not a stream, so it is not listed.
streams:
  - codec: dolby_e
    pcm_channels: [3, 4]
    bit_depth: 20
    frame_rate: 25
    program_config: 0             # 5.1 + 2
    timecode: 10:00:00:00         # of the first Dolby E frame
    missing: 0                    # no frame may be left out
    programs:
      - channels: [L, R, C, LFE, Ls, Rs]
        dialnorm: -23
        ac3: {acmod: 7, lfeon: 1} # 3/2 with LFE
      - channels: [L, R]
        dialnorm: {min: -24, max: -22}

# Where each frame may start, in microseconds after the start of its video frame.
guard_band: {min: 600, max: 800}

# Remove the # from the next line to decode the audio and measure each program, in LUFS.
# loudness: {min: -24, max: -22}

severity:
  dolby_e.guard-band: error
  dolby_e.timecode-jump: error
