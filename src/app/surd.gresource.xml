<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/surd/Surd">
    <file>examples/gaussian-integral.mml</file>
    <file>style.css</file>
    <file>editor/surd-source-pane.ui</file>
    <file>inspector/surd-box-details.ui</file>
    <file>inspector/surd-inspector.ui</file>
    <file>preview/surd-preview-pane.ui</file>
    <file>window/surd-page.ui</file>
    <file>window/surd-status-bar.ui</file>
    <file>window/surd-window.ui</file>
  </gresource>
</gresources>
