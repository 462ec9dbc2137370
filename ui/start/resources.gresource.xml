<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/start">
    <file>bench-card.ui</file>
    <file>open-lot-row.ui</file>
    <file>operator-dialog.ui</file>
    <file>person-row.ui</file>
    <file>start-page.ui</file>
  </gresource>
</gresources>
