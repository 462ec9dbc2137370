# The line server's settings; copy it to /etc/lcdqc/line.yaml. line.md describes every key.
format: 1

listen: [127.0.0.1:5021, unix:/run/lcdqc/line.sock]
modbus: 127.0.0.1:502
export-folder: /var/lib/lcdqc/exports

# For a PLC on the plant's network, give this computer's address there, and name who may connect:
# modbus: 192.0.2.5:502
# allow: [192.0.2.10, 127.0.0.1]
# plc-watchdog: 3 s

# For a controller with a vision system:
# visual: ask
# answer-deadline: 2 s
