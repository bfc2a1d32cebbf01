"""Makes the parts of a stream into one, for `edit --set joins=mend`.

When a unit must arrive depends on the units after it, so the stream is read twice. The first pass, in
`survey`, finds the joins and notes the size of every unit. `schedule` works out the arrival times from those
sizes. The second pass, in `mend`, writes the new clocks and renews the checksums.
"""
