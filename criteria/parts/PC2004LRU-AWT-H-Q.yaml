# Clauses are those of the maker's datasheet, edition 003. A note says how an unclear place in it
# is read.
format: 1
number: PC2004LRU-AWT-H-Q
manufacturer: Powertip
description: 20x4 characters, STN yellow-green, transflective, yellow-green LED backlight
revision: 1
controller: ST7066U
inspection: powertip-stn-b01

glass:
  kind: character
  columns: 20
  rows: 4
  row-addresses: [0x00, 0x40, 0x14, 0x54]
  outline: {width: 98.0 mm, height: 60.0 mm}
  viewing-area: {width: 76.0 mm, height: 25.2 mm}
  active-area: {width: 70.4 mm, height: 20.8 mm}
  clause: 1.1 Features; 1.2 Mechanical specifications
  note: >
    The datasheet gives no row addresses; these are the usual ones of a 20x4 glass. The character
    ROM is the Cyrillic one (0T).

bus:
  modes: [8-bit, 4-bit]
  pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: R/W, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,
         11: DB4, 12: DB5, 13: DB6, 14: DB7, 15: A, 16: K}
  clause: 2.2 Interface pin description

timings:
  cycle: {value: 1200 ns, clause: 2.3 Timing characteristics}
  pulse: {value: 140 ns, clause: 2.3 Timing characteristics}
  edge: {value: 25 ns, clause: 2.3 Timing characteristics}
  address-setup: {value: 0 ns, clause: 2.3 Timing characteristics}
  address-hold: {value: 10 ns, clause: 2.3 Timing characteristics}
  data-setup: {value: 40 ns, clause: 2.3 Timing characteristics}
  data-hold: {value: 10 ns, clause: 2.3 Timing characteristics}
  read-delay: {value: 100 ns, clause: 2.3 Timing characteristics}
  power-on:
    value: 40 ms
    clause: HD44780 initialisation by instruction
    note: The module's datasheet gives no figure; this is the controller family's.
  execute-command:
    value: 37 us
    clause: 2.5 Display command
    note: The table's columns are shifted; the codes are the standard HD44780 ones.
  execute-data: {value: 37 us, clause: 2.5 Display command}
  execute-clear: {value: 1.52 ms, clause: 2.5 Display command}

# Sent after the driver's own wake-up and function set.
init:
  - {command: 0x08, note: display off}
  - {command: 0x01, note: clear}
  - {command: 0x06, note: "entry mode: increment, no shift"}
  - {command: 0x0C, note: "display on, no cursor"}

ratings:
  vdd: {min: -0.3 V, max: 7.0 V, clause: 1.3 Absolute maximum ratings}
  vop:
    min: -0.3 V
    max: 10.0 V
    clause: 1.3 Absolute maximum ratings
    note: Stated for V0, as VDD - 10.0 V to VDD + 0.3 V.
  input-voltage:
    min: -0.3 V
    max: 5.3 V
    clause: 1.3 Absolute maximum ratings
    note: The maximum is VDD + 0.3 V.
  backlight-current: {max: 520 mA, clause: 1.6 Backlight characteristics}
  backlight-reverse-voltage: {max: 5 V, clause: 1.6 Backlight characteristics}
  backlight-power:
    max: 220 mW
    clause: 1.6 Backlight characteristics
    note: >
      A misprint, since the datasheet's own 4.2 V at 260 mA is 1.1 W. The current is guarded
      instead.
  operating-temperature: {min: -20 °C, max: 70 °C, clause: 1.3 Absolute maximum ratings}
  storage-temperature: {min: -30 °C, max: 80 °C, clause: 1.3 Absolute maximum ratings}
  storage-humidity:
    max: 90 %RH
    clause: 1.3 Absolute maximum ratings
    note: Below 60 °C.

conditions:
  vdd: {value: 5.0 V, clause: 1.4 DC electrical characteristics}
  vdd-current-limit: {value: 50 mA}
  present-above: {value: 0.05 mA}
  vop:
    value: 6.9 V
    clause: 1.4 DC electrical characteristics
    note: V0 is then about -1.9 V, so the bench needs a negative contrast supply.
  backlight-current: {value: 260 mA, clause: 1.6 Backlight characteristics}
  backlight-voltage-limit: {value: 5.0 V}
  reverse-voltage: {value: 5 V, clause: 1.6 Backlight characteristics}
  warm-up: {value: 10 min, clause: 1.5 Optical characteristics note 4}

limits:
  idd: {typical: 2.0 mA, max: 3.0 mA, clause: 1.4 DC electrical characteristics}
  backlight-vf: {typical: 4.2 V, max: 4.6 V, clause: 1.6 Backlight characteristics}
  backlight-current:
    min: 247 mA
    typical: 260 mA
    max: 273 mA
    clause: 1.6 Backlight characteristics
    note: >
      The datasheet gives only the test current. Reaching it within 5 % proves that the LED string
      conducts.
  luminance:
    min: 20 cd/m2
    typical: 40 cd/m2
    clause: 1.5 Optical characteristics
    note: >
      Through the glass. The maker measures after 10 minutes of operation, to within 4 %; the
      warm-up is a setting of the bench.
  flicker:
    max: 10 %
    clause: 3.2 item 8.3 Backlight flickers
    note: >
      The datasheet allows no flicker and gives no figure. Read as a modulation,
      (max - min) / (max + min), of at most 10 %.
  backlight-reverse-current: {max: 200 uA, clause: 1.6 Backlight characteristics}
  uniformity: {min: 70 %, clause: 1.5 Optical characteristics}
  contrast-ratio:
    typical: 9
    approved-within: 30 %
    clause: 1.5 Optical characteristics
    note: Typical only. The tolerance is this project's.

qualification:
  vdd:
    title: Operating supply voltage
    min: 4.5 V
    typical: 5.0 V
    max: 5.5 V
    clause: 1.4 DC electrical characteristics
  vop:
    title: LCD drive voltage, VDD - V0, at 25 °C
    min: 6.7 V
    typical: 6.9 V
    max: 7.1 V
    clause: 1.4 DC electrical characteristics
    note: The voltage of best contrast. The bench supplies V0, so a step would only read the bench.
  vop-cold:
    title: LCD drive voltage at -20 °C
    min: 6.9 V
    typical: 7.1 V
    max: 7.3 V
    clause: 1.4 DC electrical characteristics
  vop-hot:
    title: LCD drive voltage at 70 °C
    min: 6.4 V
    typical: 6.6 V
    max: 6.8 V
    clause: 1.4 DC electrical characteristics
  vih:
    title: Input high level
    min: 3.5 V
    max: 5.0 V
    clause: 1.4 DC electrical characteristics
    note: 0.7 VDD to VDD, at 5.0 V.
  vil: {title: Input low level, min: -0.3 V, max: 0.6 V, clause: 1.4 DC electrical characteristics}
  voh:
    title: Output high level at -0.1 mA
    min: 3.9 V
    max: 5.0 V
    clause: 1.4 DC electrical characteristics
    note: The maximum is VDD.
  vol: {title: Output low level at 0.1 mA, max: 0.4 V, clause: 1.4 DC electrical characteristics}
  bare-backlight-luminance:
    title: Luminance of the bare backlight
    min: 200 cd/m2
    typical: 300 cd/m2
    clause: 1.6 Backlight characteristics
    note: Cannot be measured through the glass.
  wavelength:
    title: Peak wavelength
    min: 567 nm
    typical: 571 nm
    max: 574 nm
    clause: 1.5 Optical characteristics
  viewing-angle-top:
    title: Viewing angle, top
    typical: 45 deg
    clause: 1.5 Optical characteristics
  viewing-angle-bottom:
    title: Viewing angle, bottom
    typical: 45 deg
    clause: 1.5 Optical characteristics
  viewing-angle-left:
    title: Viewing angle, left
    typical: 40 deg
    clause: 1.5 Optical characteristics
  viewing-angle-right:
    title: Viewing angle, right
    typical: 40 deg
    clause: 1.5 Optical characteristics
  response-rise:
    title: Response time, rise
    typical: 70 ms
    max: 105 ms
    clause: 1.5 Optical characteristics
  response-fall:
    title: Response time, fall
    typical: 150 ms
    max: 225 ms
    clause: 1.5 Optical characteristics
  thickness: {title: Thickness, typical: 12.8 mm, clause: 1.2 Mechanical specifications}
  dot-size: {title: Dot size, typical: 0.55 mm, clause: 1.2 Mechanical specifications}
  dot-pitch: {title: Dot pitch, typical: 0.60 mm, clause: 1.2 Mechanical specifications}
  weight: {title: Weight, typical: 69 g, clause: 1.1 Features}

steps:
  - {kind: power-up, clause: 3.2 item 9.2 Short circuit}
  - {kind: init, clause: 3.2 item 4.2 No function or no display}
  - {kind: bus, clause: 3.2 item 4.3 Output data error}
  - {kind: memory, subject: ddram, clause: 3.2 item 4.3 Output data error}
  - {kind: memory, subject: cgram, clause: 3.2 item 4.3 Output data error}
  - {kind: supply-current, clause: 3.2 item 4.5 Current consumption}
  - {kind: backlight, clause: 3.2 item 8.1 Backlight does not work normally}
  - {kind: reverse-current, clause: 1.6 Backlight characteristics}
  - {kind: luminance, clause: 1.5 Optical characteristics}
  - {kind: flicker, clause: 3.2 item 8.3 Backlight flickers}
  - {kind: contrast-ratio, clause: 1.5 Optical characteristics}
  - {kind: uniformity, clause: 1.5 Optical characteristics}
  - {kind: pattern, subject: all-on, clause: 3.2 item 4.1 Missing line}
  - {kind: pattern, subject: all-off, clause: 3.2 item 4.1 Missing line}
  - {kind: pattern, subject: checkerboard, clause: 3.2 item 4.1 Missing line}
  - {kind: pattern, subject: checkerboard-inverse, clause: 3.2 item 4.1 Missing line}
  - {kind: pattern, subject: crosstalk-block, clause: 3.2 item 4.3 Output data error}
  - {kind: pattern, subject: crosstalk-rows, clause: 3.2 item 4.3 Output data error}
  - {kind: pattern, subject: crosstalk-columns, clause: 3.2 item 4.3 Output data error}
  - {kind: pattern, subject: cgram-glyphs, clause: 3.2 item 4.3 Output data error}
  - {kind: pattern, subject: character-set, clause: 2.4 Character pattern}
  - {kind: pattern, subject: row-addressing, clause: 3.2 item 4.3 Output data error}
  - {kind: pattern, subject: cursor, clause: 3.2 item 4.3 Output data error}
  - {kind: pattern, subject: blink, clause: 3.2 item 4.3 Output data error}
  - {kind: pattern, subject: shift, clause: 3.2 item 4.3 Output data error}
  - {kind: appearance, clause: 3.2 Inspection specification}
