# As DVB sends it, with a tag extension.
- hex: 7f020f01
