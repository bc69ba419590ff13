<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/surd/Surd">
    <file>examples/accents.mml</file>
    <file>examples/assemblies.mml</file>
    <file>examples/embellished-operators.mml</file>
    <file>examples/fractions.mml</file>
    <file>examples/gaussian-integral.mml</file>
    <file>examples/ink-and-line.mml</file>
    <file>examples/italic-correction.mml</file>
    <file>examples/limits.mml</file>
    <file>examples/operator-form.mml</file>
    <file>examples/radicals.mml</file>
    <file>examples/right-to-left.mml</file>
    <file>examples/script-levels.mml</file>
    <file>examples/stretching.mml</file>
    <file>examples/tables.mml</file>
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
