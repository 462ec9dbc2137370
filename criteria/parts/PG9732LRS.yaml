# Clauses are those of the maker's datasheet, revision 0. A note says how an unclear place in it is
# read.
format: 1
number: PG9732LRS
manufacturer: Powertip
description: 97x32 dots and icons, STN grey, transflective, yellow-green LED backlight
revision: 1
controller: SED1530
inspection: powertip-lcm

glass:
  kind: dot-matrix
  width-dots: 97
  height-dots: 32
  column-offset: 0
  icon-page: 8
  backlight-colour: 0xB2C778
  # 15 to 18 are seven-segment digits.
  icons: {1: 3, 2: 18, 3: 16, 4: 14, 5: 25, 6: 39, 7: 43, 8: 45, 9: 47, 10: 49, 11: 51, 12: 56,
          13: 62, 14: 66,
          15a: 69, 15b: 68, 15c: 74, 15d: 73, 15e: 72, 15f: 70, 15g: 71,
          16a: 81, 16b: 80, 16c: 79, 16d: 78, 16e: 77, 16f: 75, 16g: 76,
          17a: 84, 17b: 83, 17c: 89, 17d: 88, 17e: 87, 17f: 85, 17g: 86,
          18a: 96, 18b: 95, 18c: 94, 18d: 93, 18e: 92, 18f: 90, 18g: 91,
          19: 82}
  outline: {width: 42.0 mm, height: 28.9 mm}
  viewing-area: {width: 36.0 mm, height: 21.0 mm}
  active-area: {width: 31.0 mm, height: 13.72 mm}
  clause: 1.2 Mechanical specifications; 2.5 Display programming
  note: >
    The datasheet has 97 columns but Seg 0 to 95, and a duty of both 1/32 and 1/33. All 97 columns
    are driven, with the icons on the 33rd common. Which RAM columns reach the glass is unconfirmed:
    change column-offset if the border pattern is cut off at one side, and icon-page if no icon
    lights.

dimensions:
  dot-size:
    value: 0.335 mm
    clause: 1.2 Mechanical specifications
    note: The mean of the dot's 0.28 by 0.39 mm.

bus:
  modes: [8080, 6800, serial]
  pins: {1: NC, 2: FRS, 3: FR, 4: DYO, 5: CL, 6: DOF, 7: VS1, 8: M/S, 9: RES, 10: P/S, 11: CS1,
         12: CS2, 13: C86, 14: A0, 15: WR, 16: RD, 17: VDD, 18: D0, 19: D1, 20: D2, 21: D3, 22: D4,
         23: D5, 24: D6, 25: D7, 26: VSS, 27: VOUT, 28: CAP3-, 29: CAP1+, 30: CAP1-, 31: CAP2+,
         32: CAP2-, 33: V5, 34: VR, 35: VDD, 36: V1, 37: V2, 38: V3, 39: V4, 40: V5, 41: NC}
  clause: 2.2 Interface pin description
  note: On the 6800 bus WR is R/W and RD is E. On the serial bus D7 is SI and D6 is SCL.

# At VDD = 5.0 V, where the 8080 and 6800 buses have the same figures.
timings:
  cycle: {value: 166 ns, clause: 2.3 Timing characteristics}
  address-setup: {value: 10 ns, clause: 2.3 Timing characteristics}
  address-hold: {value: 10 ns, clause: 2.3 Timing characteristics}
  data-setup: {value: 20 ns, clause: 2.3 Timing characteristics}
  data-hold: {value: 10 ns, clause: 2.3 Timing characteristics}
  write-pulse: {value: 30 ns, clause: 2.3 Timing characteristics}
  write-recovery: {value: 100 ns, clause: 2.3 Timing characteristics}
  read-pulse: {value: 70 ns, clause: 2.3 Timing characteristics}
  read-recovery: {value: 70 ns, clause: 2.3 Timing characteristics}
  read-delay: {value: 70 ns, clause: 2.3 Timing characteristics}
  read-release: {value: 50 ns, clause: 2.3 Timing characteristics}
  reset-pulse:
    value: 1 ms
    clause: 2.2 RES
    note: The datasheet gives no figure for this or the next two; they are generous guesses.
  reset-wait: {value: 1 ms, clause: 2.2 RES}
  power-on: {value: 10 ms, clause: 2.2 RES}

# The datasheet lists the commands (2.4) but no sequence. This is the order usual for the family.
init:
  - {command: 0xE2, wait: 1 ms, note: reset}
  - {command: 0xA0, note: columns left to right}
  - {command: 0xC0, note: commons top to bottom}
  - {command: 0xA2, note: "bias 1/5; that this is 0xA2 and not 0xA3 is unconfirmed"}
  - {command: 0x2C, wait: 100 ms, note: booster on}
  - {command: 0x2E, wait: 100 ms, note: regulator on}
  - {command: 0x2F, wait: 100 ms, note: followers on}
  - {command: 0x90, note: "electronic volume 16 of 31; set it for the fixture's VR divider"}
  - {command: 0xA6, note: not inverted}
  - {command: 0xA4, note: show the RAM}
  - {command: 0x40, note: start line 0}
  - {command: 0xAF, note: display on}

power-off:
  - {command: 0xAC, note: static indicator off}
  - {command: 0xAE, note: display off}
  - {command: 0xA5, wait: 20 ms, note: "after display off, this is power save"}

ratings:
  vdd:
    min: -0.3 V
    max: 6.0 V
    clause: 1.3 Absolute maximum ratings
    note: >
      With the booster wired to triple. It is 7.0 V without the booster, and 4.5 V with it wired to
      quadruple, which a 5.0 V fixture must not be.
  vop:
    min: -0.3 V
    max: 18.0 V
    clause: 1.3 Absolute maximum ratings
    note: Stated for V5, from VDD.
  input-voltage:
    min: -0.3 V
    max: 5.3 V
    clause: 1.3 Absolute maximum ratings
    note: The maximum is VDD + 0.3 V.
  backlight-current: {max: 200 mA, clause: 1.6 Backlight characteristics}
  backlight-reverse-voltage: {max: 4 V, clause: 1.6 Backlight characteristics}
  backlight-power: {max: 0.46 W, clause: 1.6 Backlight characteristics}
  operating-temperature: {min: -20 °C, max: 70 °C, clause: 1.3 Absolute maximum ratings}
  storage-temperature: {min: -30 °C, max: 80 °C, clause: 1.3 Absolute maximum ratings}
  storage-humidity: {max: 95 %RH, clause: 1.3 Absolute maximum ratings}

conditions:
  vdd: {value: 5.0 V, clause: 1.4 DC electrical characteristics}
  vdd-current-limit: {value: 50 mA}
  present-above: {value: 0.05 mA}
  backlight-current: {value: 80 mA, clause: 1.6 Backlight characteristics}
  backlight-voltage-limit: {value: 3.0 V}

# The tolerances around an approved sample are this project's; the datasheet gives none.
limits:
  idd:
    typical: 4.5 mA
    approved-within: 30 %
    clause: 1.4 DC electrical characteristics
    note: Typical only, so there is no limit without an approved sample.
  vop:
    typical: 5.6 V
    approved-within: 5 %
    clause: 1.4 DC electrical characteristics
    note: VDD - V5, which the controller makes itself. The optical figures are stated at 5.4 V.
  backlight-vf: {typical: 2.1 V, max: 2.5 V, clause: 1.6 Backlight characteristics}
  backlight-current:
    min: 76 mA
    typical: 80 mA
    max: 84 mA
    clause: 1.6 Backlight characteristics
    note: Only the test current is given. Reaching it within 5 % proves that the LEDs conduct.
  luminance:
    min: 0.2 cd/m2
    approved-within: 30 %
    clause: 3.2 item 8 Backlight does not work normally
    note: >
      No figure is given through the glass, which passes a small part of the bare backlight's
      7.2 cd/m2. Without an approved sample, this limit only tells lit from unlit.
  flicker:
    max: 10 %
    clause: 3.2 item 8 Backlight does not work normally
    note: No figure is given. Read as a modulation, (max - min) / (max + min), of at most 10 %.
  contrast-ratio: {typical: 3, approved-within: 30 %, clause: 1.5 Optical characteristics}

qualification:
  vdd:
    title: Operating supply voltage
    min: 2.4 V
    typical: 5.0 V
    max: 6.0 V
    clause: 1.4 DC electrical characteristics
  # The levels are 0.8 VDD to VDD, and VSS to 0.2 VDD, at 5.0 V.
  vih: {title: Input high level, min: 4.0 V, max: 5.0 V, clause: 1.4 DC electrical characteristics}
  vil: {title: Input low level, min: 0 V, max: 1.0 V, clause: 1.4 DC electrical characteristics}
  voh:
    title: Output high level at -0.5 mA
    min: 4.0 V
    max: 5.0 V
    clause: 1.4 DC electrical characteristics
  vol:
    title: Output low level at 0.5 mA
    min: 0 V
    max: 1.0 V
    clause: 1.4 DC electrical characteristics
  backlight-reverse-current:
    title: Backlight reverse current at 8 V (beyond the 4 V rating; do not apply)
    max: 0.2 mA
    clause: 1.6 Backlight characteristics
    note: Not testable as written, since 8 V is twice the absolute maximum rating.
  bare-backlight-luminance:
    title: Luminance of the bare backlight
    min: 7.2 cd/m2
    typical: 9 cd/m2
    clause: 1.6 Backlight characteristics
    note: Cannot be measured through the glass.
  wavelength:
    title: Peak wavelength
    min: 571 nm
    max: 576 nm
    clause: 1.6 Backlight characteristics
  viewing-angle:
    title: Viewing angle, to a contrast ratio of 2
    min: 30 deg
    clause: 1.5 Optical characteristics
  response-rise:
    title: Response time, rise
    typical: 150 ms
    max: 300 ms
    clause: 1.5 Optical characteristics
  response-fall:
    title: Response time, fall
    typical: 300 ms
    max: 500 ms
    clause: 1.5 Optical characteristics
  thickness: {title: Thickness, max: 5.2 mm, clause: 1.2 Mechanical specifications}
  dot-width: {title: Dot width, typical: 0.28 mm, clause: 1.2 Mechanical specifications}
  dot-height: {title: Dot height, typical: 0.39 mm, clause: 1.2 Mechanical specifications}
  dot-pitch-x: {title: Dot pitch across, typical: 0.32 mm, clause: 1.2 Mechanical specifications}
  dot-pitch-y: {title: Dot pitch down, typical: 0.43 mm, clause: 1.2 Mechanical specifications}
  weight: {title: Weight, typical: 7 g, clause: 1.1 Features}

reliability:
  hot-storage:
    conditions: Unpowered at 78 to 82 °C
    duration: 96 h
    longest: 100 h
    recovery: 4 h
    note: The text has lost its temperature unit; read as °C.
    clause: 4.1 Reliability test condition
  cold-storage:
    conditions: Unpowered at -32 to -28 °C
    duration: 96 h
    longest: 100 h
    recovery: 4 h
    note: The text has lost its temperature unit; read as °C.
    clause: 4.1 Reliability test condition
  humidity-60:
    conditions: Unpowered at 58 to 62 °C and 90 to 95 %RH; the polarizer is not judged
    duration: 96 h
    longest: 100 h
    recovery: 4 h
    note: Either this or humidity-40.
    clause: 4.1 Reliability test condition
  humidity-40:
    conditions: Unpowered at 38 to 42 °C and 90 to 95 %RH
    duration: 96 h
    longest: 100 h
    recovery: 4 h
    note: Either this or humidity-60.
    clause: 4.1 Reliability test condition
  cycling:
    conditions: 30 min at -20 °C, 5 min at 25 °C, 30 min at 70 °C, 5 min at 25 °C
    cycles: 10
    note: The text has lost its temperature unit; read as °C.
    clause: 4.1 Reliability test condition
  vibration:
    conditions: 1.5 mm, swept from 10 to 55 Hz in a minute; 2 h along each of X, Y and Z
    duration: 6 h
    clause: 4.1 Reliability test condition
  esd-air:
    conditions: 6 kV through air around the face of the glass, 5 times in each polarity
    clause: 4.1 Reliability test condition
  esd-contact:
    conditions: 250 V by contact to the bezel, VDD and VSS, 5 times in each polarity
    clause: 4.1 Reliability test condition
  drop:
    conditions: Packed, from 122 cm up to 45.4 kg, 76 cm to 90.8 kg, 61 cm to 454 kg, else 46 cm
    note: A weight on a boundary is in two bands; read as taking the greater height.
    clause: 4.1 Reliability test condition

steps:
  - {kind: power-up, clause: 3.2 item 3 No function}
  - {kind: init, clause: 3.2 item 3 No function}
  - {kind: bus, clause: 3.2 item 3 Output data error}
  - {kind: status, clause: 2.4 Read status}
  - {kind: memory, subject: ram, clause: 3.2 item 3 Output data error}
  - {kind: supply-current, clause: 1.4 DC electrical characteristics}
  - {kind: vop, clause: 1.4 DC electrical characteristics}
  - {kind: backlight, clause: 3.2 item 8 Backlight does not work normally}
  - {kind: luminance, clause: 3.2 item 8 Backlight does not work normally}
  - {kind: flicker, clause: 3.2 item 8 Backlight does not work normally}
  - {kind: contrast-ratio, clause: 1.5 Optical characteristics}
  - {kind: pattern, subject: all-on, clause: 3.2 item 3 Missing line}
  - {kind: pattern, subject: all-off, clause: 3.2 item 3 Output data error}
  - {kind: pattern, subject: checkerboard, clause: 3.2 item 3 Output data error}
  - {kind: pattern, subject: checkerboard-inverse, clause: 3.2 item 3 Output data error}
  - {kind: pattern, subject: stripes, clause: 3.2 item 3 Missing line}
  - {kind: pattern, subject: crosstalk, clause: 3.2 item 4 Shadow}
  - {kind: pattern, subject: border, clause: 3.2 item 3 Missing line}
  - {kind: pattern, subject: icons, clause: 3.2 item 3 Missing pattern}
  - {kind: appearance, clause: 3.2 Inspection specification}
