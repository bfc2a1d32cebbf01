# yaml-language-server: $schema=schema.json
# The values of ATSC A/85 for exchanging programmes.
# A/85 measures a long programme by its dialogue, and mlpkit measures all of it. So this fits commercials and
# other short pieces, and is only a guide for a long programme.
schema: 1

# The target where nothing else was agreed is -24 LKFS, which is the same as LUFS. A/85 expects measurements
# to vary by up to about 2 dB.
loudness: {min: -26, max: -22}
true_peak: {max: -2}

# Where there is metadata, A/85 asks that dialnorm state the loudness. For Dolby E, that is:
# streams:
#   each: {codec: dolby_e, programs: {each: {dialnorm: measured}}}
