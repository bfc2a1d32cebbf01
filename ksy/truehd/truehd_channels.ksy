meta:
  id: truehd_channels
  title: Names of TrueHD's channels
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
doc: What the abbreviations in the tables of loudspeakers stand for. Nothing in a stream holds these numbers.
doc-ref: TrueHD bitstream description, 1.4
-source: specified
-code-tables:
  channel:
    doc-ref: TrueHD bitstream description, 1.4
    columns:
      abbreviation: The name that the specification and mlpkit use.
      itu-name: The name in ITU-R BS.2051-1. SMPTE 428-3 defines the two channels that have none.
enums:
  channel:
    0:
      id: l
      -abbreviation: L
      -itu-name: FLc
      doc: left
    1:
      id: r
      -abbreviation: R
      -itu-name: FRc
      doc: right
    2:
      id: c
      -abbreviation: C
      -itu-name: FC
      doc: centre
    3:
      id: lfe
      -abbreviation: LFE
      -itu-name: LFE1
      doc: low-frequency effects
    4:
      id: ls
      -abbreviation: Ls
      -itu-name: SiL
      doc: left surround
    5:
      id: rs
      -abbreviation: Rs
      -itu-name: SiR
      doc: right surround
    6:
      id: lb
      -abbreviation: Lb
      -itu-name: BL
      doc: left back
    7:
      id: rb
      -abbreviation: Rb
      -itu-name: BR
      doc: right back
    8:
      id: tfl
      -abbreviation: Tfl
      -itu-name: TpFL
      doc: top front left
    9:
      id: tfr
      -abbreviation: Tfr
      -itu-name: TpFR
      doc: top front right
    10:
      id: tbl
      -abbreviation: Tbl
      -itu-name: TpBL
      doc: top back left
    11:
      id: tbr
      -abbreviation: Tbr
      -itu-name: TpBR
      doc: top back right
    12:
      id: tsl
      -abbreviation: Tsl
      -itu-name: TpSiL
      doc: top side left
    13:
      id: tsr
      -abbreviation: Tsr
      -itu-name: TpSiR
      doc: top side right
    14:
      id: tfc
      -abbreviation: Tfc
      -itu-name: TpFC
      doc: top front centre
    15:
      id: tc
      -abbreviation: Tc
      -itu-name: TpC
      doc: top centre
    16:
      id: lfe2
      -abbreviation: LFE2
      -itu-name: LFE2
      doc: second low-frequency effects
    17:
      id: cb
      -abbreviation: Cb
      -itu-name: BC
      doc: back centre
    18:
      id: lw
      -abbreviation: Lw
      -itu-name: FL
      doc: left wide
    19:
      id: rw
      -abbreviation: Rw
      -itu-name: FR
      doc: right wide
    20:
      id: lsc
      -abbreviation: Lsc
      -itu-name: Lsc
      doc: left screen
    21:
      id: rsc
      -abbreviation: Rsc
      -itu-name: Rsc
      doc: right screen
    22:
      id: lsd
      -abbreviation: Lsd
      doc: left surround direct
    23:
      id: rsd
      -abbreviation: Rsd
      doc: right surround direct
