<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/history">
    <file>class-card.ui</file>
    <file>day-entry.ui</file>
    <file>history-page.ui</file>
    <file>lot-row.ui</file>
    <file>scorecard-dialog.ui</file>
    <file>standing-row.ui</file>
    <file>standing-view.ui</file>
    <file>supplier-view.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
