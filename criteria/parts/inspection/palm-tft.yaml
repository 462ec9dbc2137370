# The inspection criterion in Palm Technology's datasheets for colour TFT modules.
format: 1

sampling:
  standard: mil-std-105d
  level: II
  aql: {major: 0.65, minor: 1.5}
  clause: Inspection criterion 1 Sample plan

viewing:
  conditions: >
    A lamp of 20 to 40 W; bare eyes about 30 cm from the module, within 45° of the vertical. Zone A
    is the active area, zone B the rest of the viewing area, and zone C lies outside it.
  clause: Inspection criterion 2 Inspection condition; 3 Inspection zones

zones:
  areas: {A: active-area, B: viewing-area, C: rest}
  rest: ignored-unless-harmful
  clause: Inspection criterion 3
  note: Zones A and B share each allowance.

figures:
  overhang: {title: Share that lies off its pattern or pad, unit: "%"}
  pad-length: {title: Length of the contact pad (S), unit: mm}
  seal-margin: {title: Distance from the glass edge to the seal's inner border, unit: mm}

defects:
  Marks:
    spot:
      title: Clear black or white spot, particle or dirt under the polarizer
      mark: round
      class: minor
      clause: Inspection criterion 4.2.1
      rows:
        - {size: up to 0.10 mm, allow: ignore}
        - {size: over 0.10 up to 0.20 mm, allow: 3}
        - {size: over 0.20 up to 0.30 mm, allow: 2}
        - {size: over 0.30 mm, allow: 0}
    pinhole: {title: Pinhole, as: spot, clause: Inspection criterion 4.2.1}
    dim-spot:
      title: Dim spot
      mark: round
      class: minor
      clause: Inspection criterion 4.2.1
      rows:
        - {size: up to 0.20 mm, allow: ignore}
        - {size: over 0.20 up to 0.40 mm, allow: 2}
        - {size: over 0.40 up to 0.60 mm, allow: 1}
        - {size: over 0.60 mm, allow: 0}
    line:
      title: Black or white line, or fibre under the polarizer
      mark: line
      class: minor
      clause: Inspection criterion 4.2.2
      rows:
        - {width: up to 0.02 mm, allow: ignore}
        - {width: over 0.02 up to 0.03 mm, length: up to 3.0 mm, allow: 2}
        - {width: over 0.03 up to 0.05 mm, length: up to 2.0 mm, allow: 1}
        - {width: over 0.05 mm, as: spot}
        - {allow: 0}
    lit-scratch:
      title: Polarizer scratch seen in operation or through the cover
      as: line
      clause: Inspection criterion 4.2.3
    scratch:
      title: Polarizer scratch seen only with the display off, or at an angle
      plural: scratches
      mark: line
      class: minor
      clause: Inspection criterion 4.2.3
      rows:
        - {width: up to 0.03 mm, allow: ignore}
        - width: over 0.03 up to 0.05 mm
          length: up to 10.0 mm
          allow: 2
          note: The table starts this row at a length of 5.0 mm; shorter scratches count in it too.
        - {width: over 0.05 up to 0.08 mm, length: up to 5.0 mm, allow: 1}
        - {allow: 0}
    bubble:
      title: Bubble between glass and polarizer
      mark: round
      class: minor
      clause: Inspection criterion 4.2.4
      rows:
        - {size: up to 0.20 mm, allow: ignore}
        - {size: over 0.20 up to 0.30 mm, allow: 2}
        - {size: over 0.30 up to 0.50 mm, allow: 1}
        - {size: over 0.50 mm, allow: 0}

  Display:
    no-display: {title: No display, class: major, clause: Inspection criterion 4.1.1}
    wrong-display: {title: Abnormal display, class: major, clause: Inspection criterion 4.1.1}
    missing-line: {title: Missing row or column, class: major, clause: Inspection criterion 4.1.1}
    short-circuit: {title: Short circuit, class: major, clause: Inspection criterion 4.1.1}

  Backlight:
    backlight-fault:
      title: Backlight dark or abnormally lit
      class: major
      clause: Inspection criterion 4.1.1
    backlight-flicker: {title: Backlight flickers, class: major, clause: Inspection criterion 4.1.1}

  # Length is X, along the edge; width is Y, into the glass. The depth does not matter.
  Glass:
    chip-corner:
      title: Chip on a corner
      class: minor
      clause: Inspection criterion 4.3.5 (i)
      rows:
        - {length: up to 2.0 mm, width: up to pad-length, allow: any}
        - {allow: 0}
    chip-into-ito:
      title: Corner chip that reaches an ITO pad or bares the seal
      class: minor
      clause: Inspection criterion 4.3.5 (i)
    chip-edge:
      title: Chip on an edge or face
      class: minor
      clause: Inspection criterion 4.3.5 (ii)
      rows:
        - {length: up to 3.0 mm, width: under seal-margin, allow: any}
        - {allow: 0}
    crack: {title: Crack that can spread, class: major, clause: Inspection criterion 4.3.5 (iii)}

  Assembly:
    missing-component: {title: Missing component, class: major, clause: Inspection criterion 4.1.2}
    outline: {title: Outline beyond the drawing, class: major, clause: Inspection criterion 4.1.3}
    lead-offset:
      title: IC, FPC or heat-seal lead off its pattern
      class: minor
      clause: Inspection criterion 4.3.6
      rows:
        - {overhang: up to 50 %, allow: any}
        - {overhang: over 50 %, allow: 0}
    component-offset:
      title: Component off the centre of its pad
      class: minor
      clause: Inspection criterion 4.3.6
      rows:
        - {overhang: up to 50 %, allow: any}
        - {overhang: over 50 %, allow: 0}
    smt-function:
      title: Mounting fault that impairs function
      class: major
      clause: Inspection criterion 4.3.7
    smt-workmanship:
      title: Other mounting fault by IPC-A-610C class 2
      class: minor
      clause: Inspection criterion 4.3.7
