<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/new-lot">
    <file>new-lot-page.ui</file>
  </gresource>
</gresources>
