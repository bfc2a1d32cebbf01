"""The two filters of ITU-R BS.1770: K-weighting, and the oversampling that finds the true peak."""
