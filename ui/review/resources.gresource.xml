<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/review">
    <file>answer-view.ui</file>
    <file>attempts-view.ui</file>
    <file>facts-view.ui</file>
    <file>picks-view.ui</file>
    <file>record-row.ui</file>
    <file>review-page.ui</file>
    <file>units-view.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
