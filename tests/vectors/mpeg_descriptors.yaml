# Registration, language, DTS-HD as SCTE and as DVB send it, legacy under both tags, Neural, component, and
# a stream identifier, whose tag has no name.
- hex: >-
    050444545348 0a04656e6700 7b07800506e4081790 7f080e800506e4081790 7b05d3c787fe4c 7305d3c787fe4c
    7f020f01 5006f74401656e67 520101
