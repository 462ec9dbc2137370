<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/review">
    <file>review-page.ui</file>
  </gresource>
</gresources>
