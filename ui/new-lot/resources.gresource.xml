<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/new-lot">
    <file>class-plan-card.ui</file>
    <file>form-field.ui</file>
    <file>form-view.ui</file>
    <file>new-lot-page.ui</file>
    <file>pick-row.ui</file>
    <file>plan-view.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
