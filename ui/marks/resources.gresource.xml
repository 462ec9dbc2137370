<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/marks">
    <file>figure-field.ui</file>
    <file>kind-check.ui</file>
    <file>kind-chooser.ui</file>
    <file>kind-group.ui</file>
    <file>kind-tile.ui</file>
    <file>mark-chip.ui</file>
    <file>mark-form.ui</file>
    <file>marks-editor.ui</file>
    <file>photo.ui</file>
    <file>ruling-view.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
