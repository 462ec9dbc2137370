# Powertip's inspection specification for modules, as printed in its datasheets of 2003.
format: 1

sampling:
  standard: mil-std-105e
  level: II
  aql: {major: 0.40, minor: 1.5}
  clause: 3.2 Inspection specification
  note: The datasheet names no inspection level; II is the standard's default.

viewing:
  conditions: The datasheet sets no lighting or distance, and has no zones.
  clause: 3.2 Inspection specification

figures:
  distance: {title: Distance outside the viewing area; 0 inside it, unit: mm}
  height: {title: Height, unit: mm}
  diameter: {title: Diameter, unit: mm}
  angle: {title: Folding angle, unit: deg}
  unsoldered: {title: Share of the joint's area without solder, unit: "%"}
  overhang: {title: Side overhang (D) as a share of the termination's width, unit: "%"}
  joint-width: {title: End joint width (D') as a share of the termination or pad, unit: "%"}
  dot-size: {title: Mean of a dot's length and width, unit: mm}

# The text has lost its ≤ and ≥ signs; the notes say where they were put back. Items 1 and 2 (wrong
# part number, wrong quantity) are major findings on the lot, not on a unit.
defects:
  Marks:
    spot:
      title: Dirt particle
      mark: round
      class: minor
      clause: 3.2, item 4
      rows:
        - {size: up to 0.4 mm, allow: ignore}
        - {size: over 0.4 mm, allow: 0}
    line:
      title: Long dirt particle
      mark: line
      class: minor
      clause: 3.2, item 4
      note: The width is read as up to 0.05 mm; anything wider is a round particle.
      rows:
        - {width: up to 0.01 mm, allow: ignore}
        - {width: over 0.01 up to 0.05 mm, length: up to 3.0 mm, allow: ignore}
        - {width: over 0.01 up to 0.05 mm, length: over 3.0 mm, allow: 0}
        - {width: over 0.05 mm, as: spot}
    bubble:
      title: Bubble in the polarizer
      mark: round
      class: minor
      clause: 3.2, item 4
      note: Exactly 1.0 mm is in neither row of the text, and goes with the larger.
      rows:
        - {size: up to 0.4 mm, allow: ignore}
        - {size: over 0.4 under 1.0 mm, allow: 4}
        - {size: from 1.0 mm, allow: 1}

  Display:
    missing-pattern: {title: Part of a pattern is missing, class: major, clause: "3.2, item 3"}
    missing-line: {title: Missing line, class: major, clause: "3.2, item 3"}
    missing-dot:
      title: Part of a dot is missing
      mark: round
      class: major
      clause: 3.2, item 3
      rows:
        - {size: up to 1/2 x dot-size, allow: ignore}
        - {size: over 1/2 x dot-size, allow: 0}
    no-display: {title: No function, class: major, clause: "3.2, item 3"}
    wrong-display: {title: Wrong data shown, class: major, clause: "3.2, item 3"}

  Glass and polarizer:
    wrong-material: {title: Material unlike the order, class: major, clause: "3.2, item 4"}
    assembled-reversed: {title: Glass fitted the wrong way round, class: major, clause: "3.2, item 4"}
    bezel-reversed: {title: Bezel fitted the wrong way round, class: major, clause: "3.2, item 4"}
    shadow:
      title: Shadow in or near the viewing area
      class: major
      clause: 3.2, item 4
      rows:
        - {distance: up to 0.5 mm, allow: 0}
        - {distance: over 0.5 mm, allow: any}
    no-film: {title: Protective film is missing, class: minor, clause: "3.2, item 4"}
    rubber-overhang:
      title: Conductive rubber beyond the bezel; its width is how far it stands out
      class: minor
      clause: 3.2, item 4
      note: Exactly 1 mm is read as allowed.
      rows:
        - {width: up to 1 mm, allow: any}
        - {width: over 1 mm, allow: 0}
    polarizer-position:
      title: Polarizer's edge out of place at the viewing area
      class: minor
      clause: 3.2, item 4
      note: The row is garbled; only the polarizer, the viewing area and the class can be made out.

  Board:
    board-burn: {title: Burnt board, class: major, clause: "3.2, item 5"}
    board-number: {title: Wrong part number on the board, class: major, clause: "3.2, item 5"}
    board-legend: {title: Illegible print on the board, class: minor, clause: "3.2, item 5"}
    solder-mask:
      title: Stripped solder mask, or a track that shows through
      plural: stripped patches
      class: minor
      clause: 3.2, item 5
      note: Read as 4 or more being a defect; exactly 1.0 mm goes with the larger row.
      rows:
        - {size: up to 0.3 mm, allow: ignore}
        - {size: over 0.3 under 1.0 mm, allow: 3}
        - {size: from 1.0 mm, allow: 0}
    board-particle:
      title: Particle between tracks under the solder mask
      class: minor
      clause: 3.2, item 5
    track-broken: {title: Peeled or cracked track, class: minor, clause: "3.2, item 5"}
    track-exposed: {title: Lifted or bare track, class: minor, clause: "3.2, item 5"}
    solder-ball:
      title: Solder ball
      class: minor
      clause: 3.2, item 5
      note: Read as 3 or more of up to 0.4 mm being a defect.
      rows:
        - {size: up to 0.2 mm, allow: ignore}
        - {size: over 0.2 up to 0.4 mm, allow: 2}
        - {size: over 0.4 mm, allow: 0}

  Moulding:
    moulding-soft: {title: Moulding deforms when touched, class: major, clause: "3.2, item 6"}
    moulding-short: {title: Chip's pads or tracks left bare, class: minor, clause: "3.2, item 6"}
    moulding-excess:
      title: Too much epoxy
      class: minor
      clause: 3.2, item 6
      rows:
        - {diameter: up to 20 mm, height: up to 2.5 mm, allow: any}
        - {allow: 0}

  Frame:
    frame-fold:
      title: Fold of a frame tab
      class: minor
      clause: 3.2, item 7
      note: >
        The text has "> 45 + 10" and no class. Read as 45° with a tolerance of +10°, and as minor
        like the rest of the item.
      rows:
        - {angle: over 45 up to 55 deg, allow: any}
        - {allow: 0}
    frame-plating:
      title: Plating stripped from the top of the frame
      class: minor
      clause: 3.2, item 7
      rows:
        - {size: up to 1.0 mm, allow: any}
        - {size: over 1.0 mm, allow: 0}
    frame-rust: {title: Rust on the top of the frame, class: minor, clause: "3.2, item 7"}
    frame-crack: {title: Crack in the top of the frame, class: minor, clause: "3.2, item 7"}
    frame-scratch:
      title: Scratch on the top of the frame
      class: minor
      clause: 3.2, item 7
      rows:
        - {width: up to 0.06 mm, allow: any}
        - {width: over 0.06 mm, allow: 0}

  Backlight:
    backlight-colour: {title: Backlight of the wrong colour, class: major, clause: "3.2, item 8"}
    backlight-fault: {title: Backlight does not work properly, class: major, clause: "3.2, item 8"}
    backlight-led: {title: An LED does not work properly, class: major, clause: "3.2, item 8"}
    backlight-joint:
      title: Backlight pin partly soldered
      class: minor
      clause: 3.2, item 8
      rows:
        - {unsoldered: up to 50 %, allow: any}
        - {unsoldered: over 50 %, allow: 0}
    backlight-pin:
      title: Height of a soldered backlight pin
      class: minor
      clause: 3.2, item 8
      rows:
        - {height: up to 2.0 mm, allow: any}
        - {height: over 2.0 mm, allow: 0}

  Components:
    component-legend:
      title: Component's marking or polarity cannot be read
      class: minor
      clause: 3.2, item 10
    component-lifted:
      title: Component standing off the board
      class: minor
      clause: 3.2, item 10
      rows:
        - {height: up to 0.7 mm, allow: any}
        - {height: over 0.7 mm, allow: 0}
    component-offset:
      title: Component overhanging its pad sideways
      class: minor
      clause: 3.2, item 10
      note: Two rows, D > 1/4 W and D > 25 %, set this same limit.
      rows:
        - {overhang: up to 25 %, allow: any}
        - {overhang: over 25 %, allow: 0}
    end-joint:
      title: Narrow end joint
      class: minor
      clause: 3.2, item 10
      note: >
        The text rejects a joint wider than 50 %, which would fail every sound one. Read as the
        requirement, so that 50 % or less is the defect.
      rows:
        - {joint-width: over 50 %, allow: any}
        - {joint-width: up to 50 %, allow: 0}
    component-damaged:
      title: Cracked, deformed or burnt component
      class: minor
      clause: 3.2, item 10
    component-reversed: {title: Component of reversed polarity, class: minor, clause: "3.2, item 10"}
    fillet-high: {title: Solder reaches the component's body, class: minor, clause: "3.2, item 10"}
    fillet-low:
      title: Low solder fillet
      class: minor
      clause: 3.2, item 10
      rows:
        - {height: from 0.5 mm, allow: any}
        - {height: under 0.5 mm, allow: 0}
