<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/dialogs">
    <file>act-dialog.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
