# A Raspberry Pi 5 bench for the PT0322432T-A601; see ../wiring.md. It takes every line from 4 to 27.
# Replace the address, the serial port and the dates with your own.
format: 1
name: TFT bench
gpio:
  chip: pinctrl-rp1
  lines: {CS: 5, WR: 6, RD: 7, LCM_ID: 8, RS: 25, RESET: 26,
          DB0: 9, DB1: 10, DB2: 11, DB3: 12, DB4: 13, DB5: 14, DB6: 15, DB7: 16,
          DB8: 17, DB9: 18, DB10: 19, DB11: 20, DB12: 21, DB13: 22, DB14: 23, DB15: 24}
  data-direction: {line: 27, active: high}
  output-enable: {line: 4, active: low}
logic-level: vdd

instruments:
  supply: {driver: scpi, model: DP832, tcp: 192.0.2.10, calibration-due: 2030-03-31}
  logic-sense: {driver: ina226, path: /dev/i2c-1, address: 0x40, shunt: 1 ohm}
  backlight-sense: {driver: ina226, path: /dev/i2c-1, address: 0x41, shunt: 0.1 ohm}
  colorimeter: {driver: bm7a, serial: /dev/ttyUSB0, calibration-due: 2030-03-31}
  hand-meter: {driver: manual, model: Hand-held multimeter, calibration-due: 2030-03-31}

roles:
  logic-supply: {instrument: supply, channel: 1}
  backlight-source: {instrument: supply, channel: 2}
  current-meter: {instrument: logic-sense}
  backlight-ammeter: {instrument: backlight-sense}
  backlight-voltmeter: {instrument: backlight-sense}
  photometer: {instrument: colorimeter}
  touch-x-ohmmeter: {instrument: hand-meter, resolution: 0.1 ohm}
  touch-y-ohmmeter: {instrument: hand-meter, resolution: 0.1 ohm}
  touch-x-voltmeter: {instrument: hand-meter, resolution: 1 mV}
  touch-y-voltmeter: {instrument: hand-meter, resolution: 1 mV}
