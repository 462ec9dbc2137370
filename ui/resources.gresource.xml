<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui">
    <file alias="gtk/help-overlay.ui">shortcuts.ui</file>
    <file>style.css</file>
    <file>window.ui</file>
  </gresource>
</gresources>
