# yaml-language-server: $schema=schema.json
# The limits of EBU R 128, for every program of every coded stream.
# Add `measure` if the file has a line-up, and `channels` with the same limits for PCM.
schema: 1

# The target is -23.0 LUFS. R 128 allows 1 LU either way where that cannot be met exactly, as in a live
# programme. Many broadcasters ask for less in a finished file, so see their specification.
loudness: {min: -24, max: -22}

# The maximum for production. A coded stream for distribution may be given a lower one.
true_peak: {max: -1}

# R 128 sets no limit for the loudness range.
