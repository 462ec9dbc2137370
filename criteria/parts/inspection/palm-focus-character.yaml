# Section 11, "Quality specifications", which the character module datasheets of Palm Technology
# and Focus LCDs have in common.
format: 1

sampling:
  standard: gb-2828-87
  level: II
  aql: {major: 0.65, minor: 1.0}
  clause: 11.2 Specification of quality assurance

viewing:
  conditions: >
    Two 20 W fluorescent lamps at least 100 cm from the module; eyes at least 25 cm from it, 35°
    from the vertical. Zone A is the active display area; zone B lies outside the viewing area.
  clause: 11.1 Standard of the product appearance test

zones:
  areas: {A: viewing-area, B: rest}
  rest: ignored-unless-harmful
  clause: 11.2, note 14
  note: >
    Zone A is called both the active area and the minimum viewing area; the larger is taken. Only
    the drawing has either size, so a mark without a zone is graded in zone A.

figures:
  depth: {title: Depth (Z), unit: mm}
  colour-changes: {title: Colour changes across the viewing area}
  soldered: {title: Share of the lead that is soldered to its land, unit: "%"}
  offset-across: {title: Offset across the lead (W1), unit: mm}
  offset-along: {title: Offset along the lead (H1), unit: mm}
  peel-strength: {title: Peel force per bonded width at 1 mm/min, unit: gf/cm}
  segment-width: {title: Segment width (W), unit: mm}
  glass-thickness: {title: Glass thickness (t), unit: mm}
  glass-length: {title: Glass length (L), unit: mm}
  lead-width: {title: Width of the TAB lead (W), unit: mm}
  lead-length: {title: Length of the TAB lead (H), unit: mm}

defects:
  Marks:
    spot:
      title: Black spot or dust, also in the polarizer
      mark: round
      class: minor
      clause: 11.2, note 3
      note: The table's unit, Inch², is read as mm.
      rows:
        - {size: up to 0.10 mm, allow: ignore}
        - {size: over 0.10 up to 0.15 mm, allow: 2}
        - {size: over 0.15 up to 0.25 mm, allow: 1}
        - {size: over 0.25 mm, allow: 0}
    bubble:
      title: Bubble or foreign matter in the polarizer
      as: spot
      clause: 11.2, note 3
      note: Spots and bubbles cite the same table, and share its allowances.
    line:
      title: Line defect
      mark: line
      class: minor
      clause: 11.2, note 4
      note: The table skips widths of exactly 0.05 and 0.1 mm; each goes with the wider row.
      rows:
        - {width: under 0.05 mm, allow: ignore}
        - {width: from 0.05 under 0.1 mm, length: under 3.0 mm, allow: ignore}
        - {width: from 0.1 up to 0.15 mm, length: under 2.0 mm, allow: ignore}
        - {allow: 0}
    scratch: {title: Scratch, as: line, clause: "11.2, note 4"}
    pinhole:
      title: Pinhole in a segment
      mark: round
      class: minor
      clause: 11.2, note 7
      rows:
        - {size: under 0.10 mm, allow: ignore}
        - {size: from 0.10 mm up to 1/4 x segment-width, allow: ignore}
        - {size: from 0.10 mm over 1/4 x segment-width up to 1/2 x segment-width, allow: 1}
        - {size: from 0.10 mm over 1/2 x segment-width, allow: 0}

  Display:
    short-or-open: {title: Short or open circuit, class: major, clause: "11.2, note 1"}
    leak: {title: Liquid crystal leaks, class: major, clause: "11.2, note 1"}
    flicker: {title: Display flickers, class: major, clause: "11.2, note 1"}
    no-display: {title: No display, class: major, clause: "11.2, note 1"}
    viewing-direction: {title: Wrong viewing direction, class: major, clause: "11.2, note 1"}
    contrast:
      title: Dim or ghosting beside the approved sample
      class: major
      clause: 11.2, note 2
    background-colour:
      title: Background colour unlike the approved sample's
      class: minor
      clause: 11.2, note 2
    rainbow:
      title: Rainbow
      class: minor
      clause: 11.2, note 5
      rows:
        - {colour-changes: up to 2, allow: any}
        - {colour-changes: over 2, allow: 0}

  Backlight:
    backlight-fault: {title: Wrong or dead backlight, class: major, clause: "11.2, note 1"}
    backlight-colour: {title: Backlight of the wrong colour, class: major, clause: "11.2, note 8"}
    backlight-flicker: {title: Backlight flickers, class: major, clause: "11.2, note 8"}

  # Length is X, along the edge; width is Y, into the glass. Only the drawings tell the five
  # geometries apart, so each title gives the drawing's place in note 6; the names are our reading.
  Glass and polarizer:
    chip-edge:
      title: Chip on an edge (first drawing)
      class: minor
      clause: 11.2, note 6
      note: Y is given as 0.5 mm without a sign, and read as a maximum.
      rows:
        - length: under 1/8 x glass-length
          width: up to 0.5 mm
          depth: up to 1/2 x glass-thickness
          allow: any
        - {allow: 0}
    chip-corner:
      title: Chip on a corner (second drawing)
      class: minor
      clause: 11.2, note 6
      note: Y is given as 0.5 mm without a sign, and read as a maximum.
      rows:
        - {length: up to 2 mm, width: up to 0.5 mm, depth: up to glass-thickness, allow: any}
        - {allow: 0}
    chip-terminal-corner:
      title: Chip on a corner of the terminal ledge, clear of the ITO (third drawing)
      class: minor
      clause: 11.2, note 6
      rows:
        - {length: up to 3 mm, width: up to 2 mm, depth: up to glass-thickness, allow: any}
        - {allow: 0}
    chip-into-ito: {title: Chip that reaches the ITO, class: minor, clause: "11.2, note 6"}
    chip-terminal:
      title: Chip of any length along the terminal edge (fourth drawing)
      class: minor
      clause: 11.2, note 6
      rows:
        - {width: up to 0.2 mm, depth: up to glass-thickness, allow: any}
        - {allow: 0}
    chip-surface:
      title: Shallow chip on a face (fifth drawing)
      class: minor
      clause: 11.2, note 6
      rows:
        - {length: up to 5 mm, width: up to 2 mm, depth: up to 1/3 x glass-thickness, allow: any}
        - {allow: 0}
    protrusion:
      title: Protruding polarizer or glass; its width is how far it stands out (Y)
      class: minor
      clause: 11.2, note 12
      rows:
        - {width: up to 0.4 mm, allow: any}
        - {width: over 0.4 mm, allow: 0}

  Board and wiring:
    board-dirt:
      title: Dirt on the board
      plural: patches of dirt
      class: minor
      clause: 11.2, note 9
      note: Sized by the table of note 3, but counted apart from the marks on the glass.
      rows:
        - {size: up to 0.10 mm, allow: ignore}
        - {size: over 0.10 up to 0.15 mm, allow: 2}
        - {size: over 0.15 up to 0.25 mm, allow: 1}
        - {size: over 0.25 mm, allow: 0}
    solder-ball: {title: Solder ball on the board, class: minor, clause: "11.2, note 9"}
    solder-joint:
      title: Lead partly soldered
      class: minor
      clause: 11.2, note 9
      rows:
        - {soldered: over 50 %, allow: any}
        - {soldered: up to 50 %, allow: 0}
    wire-rust: {title: Rust on a copper wire, class: minor, clause: "11.2, note 10"}
    wire-crack: {title: Cracked wire connection, class: minor, clause: "11.2, note 10"}
    wire-exposed: {title: Bare copper in the flat cable, class: minor, clause: "11.2, note 10"}
    cable-reversed: {title: Flat cable or pins reversed, class: major, clause: "11.2, note 10"}
    screw:
      title: Rusty or damaged screw
      class: minor
      clause: 11.2, note 11
      note: The classification leaves it out; read as minor, since it does not affect the display.
    missing-component: {title: Missing component, class: major, clause: "11.2, note 11"}
    wrong-component: {title: Wrong or misplaced component, class: major, clause: "11.2, note 11"}
    tab-position:
      title: TAB out of position
      class: minor
      clause: 11.2, note 13
      rows:
        - offset-across: up to 1/3 x lead-width
          offset-along: up to 1/3 x lead-length
          allow: any
        - {allow: 0}
    tab-bond:
      title: TAB bonding strength, tried on 5 pieces of a shipment
      class: minor
      clause: 11.2, note 13
      rows:
        - {peel-strength: from 650 gf/cm, allow: any}
        - {peel-strength: under 650 gf/cm, allow: 0}

together:
  - title: allowed marks
    kinds: [spot, pinhole]
    allow: 2
    class: minor
    clause: 11.2, note 14
    note: Ignored marks, and what lies off the display area, are not counted.
  - title: allowed marks
    kinds: [spot, pinhole]
    within: 10 mm
    allow: 1
    class: minor
    clause: 11.2, note 14
