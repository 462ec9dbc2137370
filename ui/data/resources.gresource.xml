<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/icons/scalable/apps">
    <file>org.lcdqc.Station.svg</file>
  </gresource>
</gresources>
