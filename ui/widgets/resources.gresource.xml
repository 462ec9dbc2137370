<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/ui/widgets">
    <file>badge.ui</file>
    <file>class-count.ui</file>
    <file>lot-strip.ui</file>
    <file>reading-gauge.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
