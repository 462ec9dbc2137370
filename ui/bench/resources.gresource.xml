<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/bench">
    <file>bench-page.ui</file>
    <file>calibration.ui</file>
    <file>check.ui</file>
    <file>list.ui</file>
    <file>pattern.ui</file>
    <file>question.ui</file>
    <file>readings.ui</file>
    <file>row.ui</file>
    <file>sample.ui</file>
    <file>scanner.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
