# yaml-language-server: $schema=schema.json
# A programme for 25 fps television: a stereo mix as PCM, and Dolby E that holds a 5.1 mix and a stereo mix.
# These values are only an example. Take your own from the broadcaster's delivery specification.
# Leave out `video_rate` for a WAV, and `timecode` for a transport stream, which have neither.
schema: 1
video_rate: 25

# The line-up comes before this timecode, and is not measured.
measure: {from: 10:00:00:00}

# For every program of the Dolby E. They make mlpkit decode it.
loudness: {min: -24, max: -22}
true_peak: {max: -1}

# Counted through all the tracks of the file.
channels:
  1-2: {holds: pcm, loudness: {min: -24, max: -22}, true_peak: {max: -1}}
  3-4: {holds: dolby_e}

streams:
  - codec: dolby_e
    file_channels: [3, 4]
    bit_depth: 20
    frame_rate: 25
    program_config: 5.1+2
    timecode: container           # each frame has the file's own timecode
    uncovered: {max: 0}           # from the first picture to the last
    missing: 0                    # and none left out in between
    programs:
      each: {dialnorm: measured}  # within 1 LU of its loudness
  # A second language may follow.
  - {codec: dolby_e, file_channels: [5, 6], optional: true}

# Where each frame may start, after the start of its video frame.
guard_band: {min: 600us, max: 800us}

severity:
  dolby_e.timecode-jump: error
