<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/parts">
    <file>C162EXBSYLY6WT.yaml</file>
    <file>PC2004LRU-AWT-H-Q.yaml</file>
    <file>PG9732LRS.yaml</file>
    <file>PT0322432T-A601.yaml</file>
    <file>PYC2002D2W-SYL.yaml</file>
    <file>inspection/palm-focus-character.yaml</file>
    <file>inspection/palm-tft.yaml</file>
    <file>inspection/powertip-lcm.yaml</file>
    <file>inspection/powertip-stn-b01.yaml</file>
  </gresource>
</gresources>
