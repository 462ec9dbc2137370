<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/inspection">
    <file>glass-pair.ui</file>
    <file>inspection-page.ui</file>
    <file>question-panel.ui</file>
    <file>serial-bar.ui</file>
    <file>step-list.ui</file>
    <file>step-row.ui</file>
    <file>verdict-panel.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
