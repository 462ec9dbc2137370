# Clauses are those of the maker's datasheet. A note says how an unclear place in it is read.
format: 1
number: C162EXBSYLY6WT
manufacturer: Focus LCDs
description: 16x2 characters, STN yellow-green, transflective, yellow-green LED backlight
revision: 1
controller: ST7066U
inspection: palm-focus-character

glass:
  kind: character
  columns: 16
  rows: 2
  row-addresses: [0x00, 0x40]
  clause: 1 Features; 9 Display data RAM
  note: Sizes are only in the maker's drawing.

bus:
  modes: [8-bit, 4-bit]
  pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: R/W, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,
         11: DB4, 12: DB5, 13: DB6, 14: DB7, 15: A, 16: K}
  clause: 5 Interface pin description

timings:
  cycle: {value: 1200 ns, clause: 8 Read and write cycles}
  pulse: {value: 140 ns, clause: 8 Read and write cycles}
  edge: {value: 25 ns, clause: 8 Read and write cycles}
  address-setup: {value: 0 ns, clause: 8 Read and write cycles}
  address-hold: {value: 10 ns, clause: 8 Read and write cycles}
  data-setup: {value: 40 ns, clause: 8 Write cycle}
  data-hold: {value: 10 ns, clause: 8 Read and write cycles}
  read-delay: {value: 100 ns, clause: 8 Read cycle}
  power-on:
    value: 40 ms
    clause: HD44780 initialisation by instruction
    note: The module's datasheet gives no figure; this is the controller family's.
  execute-command: {value: 39 us, clause: 10 Instruction table}
  execute-data: {value: 43 us, clause: 10 Instruction table}
  execute-clear: {value: 1.53 ms, clause: 10 Instruction table}

# Sent after the driver's own wake-up and function set.
init:
  - {command: 0x08, note: display off}
  - {command: 0x01, note: clear}
  - {command: 0x06, note: "entry mode: increment, no shift"}
  - {command: 0x0C, note: "display on, no cursor"}

ratings:
  vdd: {min: -0.3 V, max: 7.0 V, clause: 3 Absolute maximum ratings}
  vop:
    max: 10.0 V
    clause: ST7066U LCD driver supply voltage
    note: >
      The module's datasheet gives no figure; this is the one that Powertip states for the same
      controller.
  input-voltage:
    min: -0.3 V
    max: 5.3 V
    clause: 3 Absolute maximum ratings
    note: The maximum is VDD + 0.3 V.
  backlight-current: {max: 100 mA, clause: 8 LED ratings}
  backlight-power:
    max: 0.4 W
    clause: 8 LED ratings
    note: A rating, not a test limit.
  operating-temperature: {min: -20 °C, max: 70 °C, clause: 3 Absolute maximum ratings}
  storage-temperature: {min: -30 °C, max: 80 °C, clause: 3 Absolute maximum ratings}

conditions:
  vdd:
    value: 5.0 V
    clause: 8 DC characteristics
    note: The datasheet states IDD at 3.3 V, on a 4.7 to 5.3 V part; it is tested at 5.0 V.
  vdd-current-limit: {value: 50 mA}
  present-above: {value: 0.05 mA}
  vop: {value: 4.5 V, clause: 8 DC characteristics}
  backlight-current: {value: 90 mA, clause: 8 LED ratings}
  backlight-voltage-limit: {value: 5.0 V}

limits:
  idd:
    typical: 1.0 mA
    max: 1.5 mA
    clause: 8 DC characteristics
    note: Stated at VDD = 3.3 V, which is below the operating range; applied at 5.0 V.
  backlight-vf: {min: 3.8 V, typical: 4.1 V, max: 4.4 V, clause: 8 LED ratings}
  backlight-current:
    min: 85.5 mA
    typical: 90 mA
    max: 94.5 mA
    clause: 8 LED ratings
    note: >
      The datasheet gives only the test current. Reaching it within 5 % proves that the LED string
      conducts.
  luminance:
    min: 1 cd/m2
    approved-within: 30 %
    clause: 11.2 note 1 Wrong backlight
    note: >
      The datasheet's luminance is that of the bare backlight, and would fail every good module.
      Without an approved sample, this limit only tells lit from unlit. The tolerance is this
      project's.
  flicker:
    max: 10 %
    clause: 11.2 note 8 Backlight
    note: >
      The datasheet allows no flicker and gives no figure. Read as a modulation,
      (max - min) / (max + min), of at most 10 %.
  contrast-ratio:
    typical: 10
    approved-within: 30 %
    clause: 7 Optical characteristics; 11.2 note 2 Contrast defect
    note: The datasheet refers to the approval sample. The tolerance is this project's.

qualification:
  vdd:
    title: Operating supply voltage
    min: 4.7 V
    typical: 5.0 V
    max: 5.3 V
    clause: 8 DC characteristics
  vop:
    title: LCD drive voltage, VDD - V0
    typical: 4.5 V
    clause: 8 DC characteristics
    note: The voltage of best contrast. The bench supplies V0, so a step would only read the bench.
  input-leakage:
    title: Input leakage current
    min: -1 uA
    max: 1.0 uA
    clause: 8 DC characteristics
  vih:
    title: Input high level
    min: 3.5 V
    max: 5.0 V
    clause: 8 DC characteristics
    note: 0.7 VDD to VDD, at 5.0 V.
  vil: {title: Input low level, min: -0.3 V, max: 0.6 V, clause: 8 DC characteristics}
  voh:
    title: Output high level at -0.1 mA
    min: 3.9 V
    max: 5.0 V
    clause: 8 DC characteristics
    note: The maximum is VDD.
  vol: {title: Output low level at 0.1 mA, max: 0.4 V, clause: 8 DC characteristics}
  bare-backlight-luminance:
    title: Luminance of the bare backlight
    min: 85 cd/m2
    typical: 110 cd/m2
    clause: 8 LED ratings
    note: Cannot be measured through the glass.
  wavelength: {title: Peak wavelength, min: 570 nm, max: 575 nm, clause: 8 LED ratings}
  viewing-angle-theta-1:
    title: Viewing angle θ1, to a contrast ratio of 3
    typical: 20 deg
    clause: 7 Optical characteristics
  viewing-angle-theta-2:
    title: Viewing angle θ2, to a contrast ratio of 3
    typical: 40 deg
    clause: 7 Optical characteristics
  viewing-angle-phi-1:
    title: Viewing angle Φ1, to a contrast ratio of 3
    typical: 35 deg
    clause: 7 Optical characteristics
  viewing-angle-phi-2:
    title: Viewing angle Φ2, to a contrast ratio of 3
    typical: 35 deg
    clause: 7 Optical characteristics
  response-rise:
    title: Response time, rise
    typical: 200 ms
    max: 250 ms
    clause: 7 Optical characteristics
  response-fall:
    title: Response time, fall
    typical: 300 ms
    max: 350 ms
    clause: 7 Optical characteristics
  tab-bonding-strength:
    title: TAB bonding strength
    min: 650 gf/cm
    clause: 11.2 note 13 TAB
    note: Pulled at 1 mm/min, on 5 units of each shipment.

reliability:
  hot-storage:
    conditions: Unpowered at 80 °C
    duration: 48 h
    recovery: 24 h
    clause: 11.3 Reliability of LCM
  hot-operating:
    conditions: Running at 70 °C
    duration: 48 h
    recovery: 24 h
    clause: 11.3 Reliability of LCM
  cold-storage:
    conditions: Unpowered at -30 °C
    duration: 48 h
    recovery: 24 h
    clause: 11.3 Reliability of LCM
  cold-operating:
    conditions: Running at -20 °C
    duration: 48 h
    recovery: 24 h
    clause: 11.3 Reliability of LCM
  humidity:
    conditions: 40 °C and 90 %RH
    duration: 48 h
    recovery: 24 h
    clause: 11.3 Reliability of LCM
  cycling:
    conditions: 30 min at 0 °C and 30 min at 50 °C, with 5 min at 25 °C between them
    cycles: 10
    recovery: 24 h
    clause: 11.3 Reliability of LCM

steps:
  - {kind: power-up, clause: 11.2 note 1 Short or open circuit}
  - {kind: init, clause: 11.2 note 1 No display}
  - {kind: bus, clause: 11.2 note 1 Short or open circuit}
  - {kind: memory, subject: ddram, clause: 9 Display data RAM}
  - {kind: memory, subject: cgram, clause: 9 Character generator RAM}
  - {kind: supply-current, clause: 8 DC characteristics}
  - {kind: backlight, clause: 8 LED ratings}
  - {kind: luminance, clause: 11.2 note 1 Wrong backlight}
  - {kind: flicker, clause: 11.2 note 8 Backlight}
  - {kind: contrast-ratio, clause: 11.2 note 2 Contrast defect}
  - {kind: pattern, subject: all-on, clause: 11.2 note 1 Short or open circuit}
  - {kind: pattern, subject: all-off, clause: 11.2 note 1 Short or open circuit}
  - {kind: pattern, subject: checkerboard, clause: 11.2 note 1 Short or open circuit}
  - {kind: pattern, subject: checkerboard-inverse, clause: 11.2 note 1 Short or open circuit}
  - {kind: pattern, subject: crosstalk-block, clause: 11.2 note 2 Contrast defect}
  - {kind: pattern, subject: crosstalk-rows, clause: 11.2 note 2 Contrast defect}
  - {kind: pattern, subject: crosstalk-columns, clause: 11.2 note 2 Contrast defect}
  - {kind: pattern, subject: cgram-glyphs, clause: 9 Character generator RAM}
  - {kind: pattern, subject: character-set, clause: 10 Standard character pattern}
  - {kind: pattern, subject: row-addressing, clause: 9 Display data RAM}
  - {kind: pattern, subject: cursor, clause: 10 Display on/off control}
  - {kind: pattern, subject: blink, clause: 10 Display on/off control}
  - {kind: pattern, subject: shift, clause: 10 Cursor or display shift}
  - {kind: appearance, clause: 11.2 Defect classification}
