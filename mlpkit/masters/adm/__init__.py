"""A BWF with the Audio Definition Model, by ITU-R BS.2076 and BS.2088."""
