<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/simulation">
    <file>fault-dialog.ui</file>
    <file>sim-banner.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
