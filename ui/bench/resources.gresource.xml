<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/bench">
    <file>bench-page.ui</file>
  </gresource>
</gresources>
