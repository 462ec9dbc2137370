<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/history">
    <file>history-page.ui</file>
  </gresource>
</gresources>
