# Clauses are the headings of the maker's datasheet of 2009-05-06. A note says how an unclear place
# in it is read.
format: 1
number: PT0322432T-A601
manufacturer: Palm Technology
description: 240x320 TFT, transmissive, normally white, white LED backlight, resistive touch panel
revision: 1
controller: HX8347-A
inspection: palm-tft

glass:
  kind: tft
  width-dots: 240
  height-dots: 320
  outline: {width: 57.54 mm, height: 79.20 mm}
  active-area: {width: 48.60 mm, height: 64.80 mm}
  clause: Mechanical description
  note: The viewing area is only in the maker's drawing.

bus:
  modes: [8080]
  pins: {1: XL, 2: YU, 3: XR, 4: YD, 5: GND, 6: GND, 7: DB0, 8: DB1, 9: DB2, 10: DB3, 11: DB4,
         12: DB5, 13: DB6, 14: DB7, 15: DB8, 16: DB9, 17: DB10, 18: DB11, 19: DB12, 20: DB13,
         21: DB14, 22: DB15, 23: CS, 24: WR, 25: RD, 26: RS, 27: RESET, 28: VDD, 29: VDD, 30: NC,
         31: LCM_ID, 32: GND, 33: GND, 34: LCD_BL+, 35: LCD_BL+, 36: LED1-, 37: LED2-, 38: LED3-,
         39: LED4-, 40: LED5-, 41: NC}
  clause: Interface pin connections
  note: Pin 30 is VDD in one table and GND in the other; leave it unconnected.

# The datasheet leaves the bus timings to the controller's own, which was not at hand. These are
# unconfirmed, and no faster than the figures usually quoted for it.
timings:
  cycle: {value: 200 ns, clause: AC characteristics}
  address-setup: {value: 10 ns, clause: AC characteristics}
  address-hold: {value: 10 ns, clause: AC characteristics}
  data-setup: {value: 20 ns, clause: AC characteristics}
  data-hold: {value: 20 ns, clause: AC characteristics}
  write-pulse: {value: 50 ns, clause: AC characteristics}
  write-recovery: {value: 50 ns, clause: AC characteristics}
  read-pulse: {value: 150 ns, clause: AC characteristics}
  read-recovery: {value: 150 ns, clause: AC characteristics}
  read-delay: {value: 100 ns, clause: AC characteristics}
  read-release: {value: 100 ns, clause: AC characteristics}
  gram-read-pulse: {value: 400 ns, clause: AC characteristics}
  reset-pulse:
    value: 50 ms
    clause: Recommended initial code
    note: Its delay(50) is read as milliseconds.
  reset-wait:
    value: 200 ms
    clause: Recommended initial code
    note: 50 ms, and 150 ms while the controller loads its OTP.
  power-on:
    value: 10 ms
    clause: Precautions for operation (6)
    note: No figure is given, only that the supply be stable before any signal.

# The datasheet's recommended initial code. Where its comments contradict its values, the values
# stand.
init:
  # Gamma
  - {command: 0x46, value: 0xA4}
  - {command: 0x47, value: 0x53}
  - {command: 0x48, value: 0x00}
  - {command: 0x49, value: 0x44}
  - {command: 0x4A, value: 0x04}
  - {command: 0x4B, value: 0x67}
  - {command: 0x4C, value: 0x33}
  - {command: 0x4D, value: 0x77}
  - {command: 0x4E, value: 0x12}
  - {command: 0x4F, value: 0x4C}
  - {command: 0x50, value: 0x46}
  - {command: 0x51, value: 0x44}
  # The whole glass as the window
  - {command: 0x02, value: 0x00}
  - {command: 0x03, value: 0x00}
  - {command: 0x04, value: 0x00}
  - {command: 0x05, value: 0xEF}
  - {command: 0x06, value: 0x00}
  - {command: 0x07, value: 0x00}
  - {command: 0x08, value: 0x01}
  - {command: 0x09, value: 0x3F}
  # Display mode and scan
  - {command: 0x01, value: 0x06}
  - {command: 0x16, value: 0x88}
  - {command: 0x23, value: 0x95}
  - {command: 0x24, value: 0x95}
  - {command: 0x25, value: 0xFF}
  - {command: 0x27, value: 0x02}
  - {command: 0x28, value: 0x02}
  - {command: 0x29, value: 0x02}
  - {command: 0x2A, value: 0x02}
  - {command: 0x2C, value: 0x02}
  - {command: 0x2D, value: 0x02}
  - {command: 0x3A, value: 0x01}
  - {command: 0x3B, value: 0x01}
  - {command: 0x3C, value: 0xF0}
  - {command: 0x3D, value: 0x00, wait: 20 ms}
  - {command: 0x35, value: 0x38}
  - {command: 0x36, value: 0x78}
  - {command: 0x3E, value: 0x38}
  - {command: 0x40, value: 0x0F}
  - {command: 0x41, value: 0xF0}
  # Power supplies
  - {command: 0x19, value: 0x49}
  - {command: 0x93, value: 0x0F, wait: 10 ms}
  - {command: 0x20, value: 0x40}
  - {command: 0x1D, value: 0x07}
  - {command: 0x1E, value: 0x00}
  - {command: 0x1F, value: 0x04}
  - {command: 0x44, value: 0x4D}
  - {command: 0x45, value: 0x11, wait: 10 ms}
  - {command: 0x1C, value: 0x04, wait: 20 ms}
  - {command: 0x43, value: 0x80, wait: 5 ms}
  - {command: 0x1B, value: 0x08, wait: 40 ms}
  - {command: 0x1B, value: 0x10, wait: 40 ms}
  # Display on
  - {command: 0x90, value: 0x7F}
  - {command: 0x26, value: 0x04, wait: 40 ms}
  - {command: 0x26, value: 0x24}
  - {command: 0x26, value: 0x2C, wait: 40 ms}
  - {command: 0x26, value: 0x3C}
  - {command: 0x57, value: 0x02}
  - {command: 0x55, value: 0x00}
  - {command: 0x57, value: 0x00}
  - {command: 0x22, note: select the GRAM}

# The datasheet gives none. This undoes the init in reverse order, and is unconfirmed.
power-off:
  - {command: 0x26, value: 0x38, wait: 40 ms, note: display off}
  - {command: 0x26, value: 0x28, wait: 40 ms}
  - {command: 0x26, value: 0x00}
  - {command: 0x43, value: 0x00, wait: 10 ms, note: VCOM off}
  - {command: 0x1B, value: 0x00, wait: 10 ms, note: step-up circuits off}
  - {command: 0x1B, value: 0x08, wait: 10 ms}
  - {command: 0x1C, value: 0x00, wait: 10 ms, note: amplifiers off}
  - {command: 0x90, value: 0x00, wait: 10 ms}
  - {command: 0x1B, value: 0x09, note: standby}
  - {command: 0x19, value: 0x48, note: oscillator off}

ratings:
  vdd: {min: -0.3 V, max: 3.3 V, clause: Absolute maximum ratings}
  vop:
    min: -0.3 V
    max: 16.5 V
    clause: Absolute maximum ratings
    note: VGH - VSSA, which the controller makes itself.
  input-voltage:
    min: -0.3 V
    max: 3.1 V
    clause: Absolute maximum ratings
    note: The maximum is VDD + 0.3 V, so 3.3 V signals need a level shifter.
  backlight-current:
    max: 100 mA
    clause: Back-light unit
    note: No rating is given, so the test current of five LEDs at 20 mA is never exceeded.
  operating-temperature: {min: -10 °C, max: 60 °C, clause: Absolute maximum ratings}
  storage-temperature: {min: -20 °C, max: 70 °C, clause: Absolute maximum ratings}

conditions:
  vdd:
    value: 2.8 V
    clause: Electro-optical characteristics
    note: VDD is 3.0 V typical, but the limits are stated at 2.8 V.
  vdd-current-limit: {value: 60 mA}
  present-above: {value: 0.05 mA}
  backlight-current: {value: 100 mA, clause: Back-light unit}
  backlight-voltage-limit: {value: 4.0 V}

limits:
  idd: {max: 10 mA, clause: DC characteristics}
  backlight-vf:
    typical: 3.2 V
    approved-within: 10 %
    clause: Back-light unit
    note: >
      No figure is given. The typical value is that of white LEDs in general, and the tolerance is
      this project's.
  backlight-current:
    min: 95 mA
    typical: 100 mA
    max: 105 mA
    clause: Back-light unit
    note: Only the test current is given. Reaching it within 5 % proves that the LEDs conduct.
  luminance: {min: 150 cd/m2, typical: 180 cd/m2, clause: Electro-optical characteristics}
  flicker:
    max: 10 %
    clause: 4.1.1 Backlight flickering
    note: No figure is given. Read as a modulation, (max - min) / (max + min), of at most 10 %.
  uniformity: {min: 70 %, typical: 80 %, clause: Electro-optical characteristics note 3}
  contrast-ratio: {min: 150, typical: 200, clause: Electro-optical characteristics note 2}
  crosstalk: {max: 20 %, clause: Electro-optical characteristics note 4}
  white-x: {min: 0.252, typical: 0.302, max: 0.352, clause: Electro-optical characteristics}
  white-y: {min: 0.296, typical: 0.346, max: 0.396, clause: Electro-optical characteristics}
  red-x: {min: 0.586, typical: 0.636, max: 0.686, clause: Electro-optical characteristics}
  red-y: {min: 0.278, typical: 0.328, max: 0.378, clause: Electro-optical characteristics}
  green-x: {min: 0.250, typical: 0.300, max: 0.350, clause: Electro-optical characteristics}
  green-y: {min: 0.529, typical: 0.579, max: 0.629, clause: Electro-optical characteristics}
  blue-x: {min: 0.082, typical: 0.132, max: 0.182, clause: Electro-optical characteristics}
  blue-y: {min: 0.087, typical: 0.137, max: 0.187, clause: Electro-optical characteristics}
  gamut-xy:
    typical: 60 %
    approved-within: 10 %
    clause: Electro-optical characteristics note 5
    note: >
      The table is in x,y and the formula in u'v', so both are recorded. The typical primaries give
      60.3 % and 59.7 %. The tolerance is this project's.
  gamut-uv: {typical: 60 %, approved-within: 10 %, clause: Electro-optical characteristics note 5}
  touch-x-resistance: {min: 260 ohm, max: 520 ohm, clause: Touch screen panel 1}
  touch-y-resistance: {min: 510 ohm, max: 960 ohm, clause: Touch screen panel 1}
  touch-linearity: {max: 1.5 %, clause: Touch screen panel 1}

qualification:
  vdd: {title: Operating supply voltage, typical: 3.0 V, clause: DC characteristics}
  vgh: {title: LCD driving voltage VGH, min: 12 V, clause: DC characteristics}
  # The levels are 0.8, 0.2, 0.7 and 0.3 VDD, at 2.8 V.
  vih: {title: Input high level, min: 2.24 V, max: 2.8 V, clause: DC characteristics}
  vil: {title: Input low level, min: 0 V, max: 0.56 V, clause: DC characteristics}
  voh: {title: Output high level, min: 1.96 V, max: 2.8 V, clause: DC characteristics}
  vol: {title: Output low level, min: 0 V, max: 0.84 V, clause: DC characteristics}
  bare-backlight-luminance:
    title: Luminance of the bare backlight, mean of five points
    min: 4200 cd/m2
    clause: Back-light unit
    note: Cannot be measured through the glass. The table gives no unit.
  bare-backlight-uniformity:
    title: Uniformity of the bare backlight, min / max
    min: 80 %
    clause: Back-light unit
    note: Printed as (max - min) / max, by which an even backlight would fail.
  bare-backlight-x:
    title: Chromaticity x of the bare backlight, above its y
    min: 0.25
    max: 0.29
    clause: Back-light unit
  bare-backlight-y:
    title: Chromaticity y of the bare backlight
    min: 0.24
    max: 0.28
    clause: Back-light unit
  response-rise:
    title: Response time, rise
    typical: 15 ms
    max: 30 ms
    clause: Electro-optical characteristics
  response-fall:
    title: Response time, fall
    typical: 35 ms
    max: 50 ms
    clause: Electro-optical characteristics
  viewing-angle-x-plus:
    title: Viewing angle θx+, to a contrast ratio of 10
    typical: 45 deg
    clause: Electro-optical characteristics
  viewing-angle-x-minus:
    title: Viewing angle θx-, to a contrast ratio of 10
    typical: 45 deg
    clause: Electro-optical characteristics
  viewing-angle-y-plus:
    title: Viewing angle θy+, to a contrast ratio of 10
    typical: 35 deg
    clause: Electro-optical characteristics
  viewing-angle-y-minus:
    title: Viewing angle θy-, to a contrast ratio of 10
    typical: 15 deg
    clause: Electro-optical characteristics
  touch-insulation: {title: Touch insulation at 25 V, min: 10 Mohm, clause: Touch screen panel 1}
  touch-voltage:
    title: Touch panel operating voltage
    typical: 5 V
    max: 7 V
    clause: Touch screen panel 1
  touch-response: {title: Touch panel response time, max: 10 ms, clause: Touch screen panel 1}
  touch-transmittance: {title: Touch panel transmittance, min: 80 %, clause: Touch screen panel 1}
  touch-force: {title: Touch operating force, min: 10 gf, max: 100 gf, clause: Touch screen panel 2}
  touch-life: {title: Touches survived at 250 gf, min: 1000000, clause: Touch screen panel 2}
  touch-writing-life: {title: Strokes survived at 250 gf, min: 100000, clause: Touch screen panel 2}
  touch-hardness: {title: Surface pencil hardness (H), min: 3, clause: Touch screen panel 2}
  thickness:
    title: Thickness
    min: 4.40 mm
    typical: 4.60 mm
    max: 4.80 mm
    clause: Mechanical description
    note: With the drawing's general tolerance of 0.20 mm.

reliability:
  touch:
    conditions: 250 gf on the centre, 3 times a second, unpowered; R8 mm rubber and R0.8 mm stylus
    cycles: 1000000
    clause: Touch screen panel 2
  writing:
    conditions: 25 mm strokes of an R0.8 mm stylus at 250 gf and 150 mm/s, unpowered
    cycles: 100000
    note: Made 2.0 mm inside the transparent insulation.
    clause: Touch screen panel 2

steps:
  - {kind: power-up, clause: 4.1.1 Short circuit}
  - {kind: init, clause: 4.1.1 No display}
  - {kind: bus, clause: 4.1.1 Abnormal display}
  - {kind: identity, clause: "General description, driving IC; pin 31 LCM_ID"}
  - {kind: memory, subject: registers, clause: 4.1.1 Abnormal display}
  - {kind: memory, subject: gram, clause: 4.1.1 Abnormal display}
  - {kind: supply-current, clause: DC characteristics}
  - {kind: backlight, clause: 4.1.1 Backlight not lighting}
  - {kind: luminance, clause: Electro-optical characteristics}
  - {kind: flicker, clause: 4.1.1 Backlight flickering}
  - {kind: contrast-ratio, clause: Electro-optical characteristics note 2}
  - {kind: crosstalk, clause: Electro-optical characteristics note 4}
  - {kind: colour, clause: Electro-optical characteristics}
  - {kind: uniformity, clause: Electro-optical characteristics note 3}
  - {kind: touch-resistance, clause: Touch screen panel 1}
  - {kind: touch-linearity, clause: Touch screen panel 1}
  - {kind: pattern, subject: white, clause: 4.1.1 Missing segment}
  - {kind: pattern, subject: black, clause: 4.1.1 Missing segment}
  - {kind: pattern, subject: red, clause: 4.1.1 Abnormal display}
  - {kind: pattern, subject: green, clause: 4.1.1 Abnormal display}
  - {kind: pattern, subject: blue, clause: 4.1.1 Abnormal display}
  - {kind: pattern, subject: grey-25, clause: 4.1.1 Abnormal display}
  - {kind: pattern, subject: grey-50, clause: 4.1.1 Abnormal display}
  - {kind: pattern, subject: grey-75, clause: 4.1.1 Abnormal display}
  - {kind: pattern, subject: gradient, clause: 4.1.1 Abnormal display}
  - {kind: pattern, subject: checkerboard, clause: 4.1.1 Short circuit}
  - {kind: pattern, subject: crosstalk-b, clause: 4.1.1 Abnormal display}
  - {kind: pattern, subject: border, clause: 4.1.1 Missing segment}
  - {kind: appearance, clause: Inspection criterion 4}
