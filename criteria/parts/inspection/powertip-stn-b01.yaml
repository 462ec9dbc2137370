# Powertip's inspection specification for monochrome and colour STN modules, version B01.
format: 1

sampling:
  standard: mil-std-105e
  level: II
  aql: {major: 0.40, minor: 1.5}
  clause: 3.2 Inspection specification

viewing:
  conditions: Two 20 W fluorescent lamps; eyes 30 cm from the module, about 45° from the vertical.
  clause: 3.2 Inspection specification, manner of appearance test

zones:
  areas: {A: viewing-area, B: rest}
  rest: ignored
  clause: 3.2, items 05 and 06
  note: >
    Only figure 2 defines the areas. A is read as the viewing area, centred on the active area.

figures:
  depth: {title: Depth (Z), unit: mm}
  gap: {title: Gap, unit: mm}
  ito-left: {title: Width of the ITO terminal that remains, unit: mm}
  glass-thickness: {title: Glass thickness (t), unit: mm}
  glass-length: {title: Length of that side of the glass (a), unit: mm}
  terminal-length: {title: Terminal length (W), unit: mm}
  seal-width: {title: Width of the seal (SP), unit: mm}
  viewing-margin: {title: Distance from that edge of the glass to the viewing area, unit: mm}
  ito-width: {title: Full width of the ITO terminal, unit: mm}

# Items 1.1, 1.2 and 2.1 (wrong part number, mixed types, wrong quantity) are major findings on the
# lot, not on a unit.
defects:
  Marks:
    lit-spot:
      title: Black or white spot seen only with the display on
      mark: round
      class: minor
      clause: 3.2, item 5.1.1
      note: The item names no area, so it holds in both.
      rows:
        - {size: up to 0.30 mm, allow: 4, every-zone: true}
        - {size: over 0.30 mm, allow: 0, every-zone: true}
    spot:
      title: Black or white spot or dirt, seen with the display off
      mark: round
      class: minor
      clause: 3.2, item 5.1.2
      rows:
        - {size: up to 0.10 mm, allow: ignore}
        - {size: over 0.10 up to 0.20 mm, allow: 3}
        - {size: over 0.20 up to 0.30 mm, allow: 2}
        - size: over 0.30 mm
          allow: 0
          every-zone: true
          note: The table ends at 0.30 mm, and with it the exemption of area B.
    line:
      title: Black or white line, fibre
      mark: line
      class: minor
      clause: 3.2, item 5.1.3
      rows:
        - {width: up to 0.03 mm, allow: ignore}
        - {width: over 0.03 up to 0.05 mm, length: up to 3.0 mm, allow: shared}
        - {width: over 0.05 up to 0.075 mm, length: up to 2.5 mm, allow: shared}
        - {width: over 0.075 mm, as: spot}
        - {allow: 0}
    bubble:
      title: Bubble in the polarizer
      mark: round
      class: minor
      clause: 3.2, item 06
      rows:
        - {size: up to 0.20 mm, allow: ignore}
        - {size: over 0.20 up to 0.50 mm, allow: 3}
        - {size: over 0.50 up to 1.00 mm, allow: 2}
        - {size: over 1.00 mm, allow: 0}

  Assembly:
    assembled-reversed: {title: Assembled the wrong way round, class: major, clause: "3.2, item 1.3"}
    outline: {title: Size or build unlike the drawing, class: major, clause: "3.2, item 3.1"}

  Display:
    missing-line: {title: "Missing line, character or icon", class: major, clause: "3.2, item 4.1"}
    no-display: {title: No function or no display, class: major, clause: "3.2, item 4.2"}
    wrong-display: {title: Wrong data shown, class: major, clause: "3.2, item 4.3"}
    viewing-direction: {title: Wrong viewing angle, class: major, clause: "3.2, item 4.4"}
    excess-current: {title: Current above the specification, class: major, clause: "3.2, item 4.5"}

  # Length is X, along the edge; width is Y, into the glass.
  Glass:
    chip-edge:
      title: Chip on a face, or crack between the panels
      class: minor
      clause: 3.2, item 7.1.1
      note: To stay out of the viewing area is read as a width up to the margin around it.
      rows:
        - length: up to glass-length
          width: up to viewing-margin
          depth: up to 1/2 x glass-thickness
          allow: any
        - length: up to glass-length
          width: up to 1/2 x seal-width
          depth: over 1/2 x glass-thickness up to 2 x glass-thickness
          allow: any
        - {allow: 0}
    chip-corner:
      title: Chip or crack at a corner
      class: minor
      clause: 3.2, item 7.1.2
      rows:
        - length: up to 1/5 x glass-length
          width: up to viewing-margin
          depth: up to 1/2 x glass-thickness
          allow: any
        - length: up to 1/5 x glass-length
          width: up to 1/2 x seal-width
          depth: over 1/2 x glass-thickness up to 2 x glass-thickness
          allow: any
        - {allow: 0}
    chip-terminal:
      title: Chip on the front of the electrode pads
      class: minor
      clause: 3.2, item 7.2.1
      rows:
        - length: up to glass-length
          width: up to 1/2 x terminal-length
          depth: up to glass-thickness
          allow: any
        - {allow: 0}
    chip-terminal-back:
      title: Chip on the back of the electrode pads
      class: minor
      clause: 3.2, item 7.2.1
      rows:
        - {allow: ignore}
    chip-terminal-corner:
      title: Chip on the terminal ledge, clear of the ITO
      class: minor
      clause: 3.2, item 7.2.2
      rows:
        - length: up to 1/3 x glass-length
          width: up to terminal-length
          depth: up to glass-thickness
          allow: any
        - {allow: 0}
    chip-into-ito:
      title: Chip on the terminal ledge that touches the ITO
      class: minor
      clause: 3.2, item 7.2.2
      rows:
        - {ito-left: over 2/3 x ito-width, as: chip-terminal}
        - {ito-left: up to 2/3 x ito-width, allow: 0}
    protrusion:
      title: Glass left standing after the cut
      class: minor
      clause: 3.2, item 7.2.3
      rows:
        - length: up to glass-length
          width: up to 1/3 x terminal-length
          depth: up to glass-thickness
          allow: any
        - {allow: 0}

  Backlight:
    backlight-fault: {title: Backlight does not work properly, class: major, clause: "3.2, item 8.1"}
    backlight-colour: {title: Backlight dark or off colour, class: major, clause: "3.2, item 8.2"}
    backlight-flicker: {title: Backlight flickers, class: major, clause: "3.2, item 8.3"}

  General appearance:
    wrong-pins: {title: Pins unlike the specified type, class: major, clause: "3.2, item 9.1"}
    short-circuit: {title: Short on the board or FPC, class: major, clause: "3.2, item 9.2"}
    packaging: {title: Packaging unlike its specification, class: minor, clause: "3.2, item 9.3"}
    polarizer-peeled: {title: Creased or peeling polarizer, class: minor, clause: "3.2, item 9.4"}
    backlight-gap:
      title: Gap between the backlight and the board or FPC
      class: minor
      clause: 3.2, item 9.5
      rows:
        - {gap: up to 1.5 mm, allow: any}
        - {gap: over 1.5 mm, allow: 0}

together:
  - {title: spots in all, kinds: [spot], allow: 4, class: minor, clause: "3.2, item 5.1.2"}
  - {title: lines in all, kinds: [line], allow: 4, class: minor, clause: "3.2, item 5.1.3"}
  - {title: bubbles in all, kinds: [bubble], allow: 4, class: minor, clause: "3.2, item 06"}
  - title: marks
    kinds: [lit-spot, spot, line, bubble]
    count-ignored: true
    zone: A
    within: 3 mm
    allow: 2
    class: minor
    clause: 3.2, item 5.1.1
    note: Dense is read as any three marks, each within 3 mm of the other two.
