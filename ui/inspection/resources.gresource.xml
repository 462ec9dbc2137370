<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/inspection">
    <file>inspection-page.ui</file>
  </gresource>
</gresources>
