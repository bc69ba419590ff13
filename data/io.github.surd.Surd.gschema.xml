<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="surd">
  <schema id="io.github.surd.Surd" path="/io/github/surd/Surd/">
    <key name="profile" type="s">
      <choices>
        <choice value="full"/>
        <choice value="core"/>
        <choice value="chromium"/>
      </choices>
      <default>'full'</default>
      <summary>Which MathML to draw</summary>
    </key>
    <key name="compare" type="b">
      <default>false</default>
      <summary>Show a second profile beside the first, and mark the differences</summary>
    </key>
    <key name="compare-profile" type="s">
      <choices>
        <choice value="full"/>
        <choice value="core"/>
        <choice value="chromium"/>
      </choices>
      <default>'chromium'</default>
      <summary>The second profile</summary>
    </key>
    <key name="font-family" type="s">
      <default>''</default>
      <summary>The math font</summary>
      <description>An installed family, or nothing for the default math font.</description>
    </key>
    <key name="font-size" type="d">
      <range min="4" max="400"/>
      <default>32</default>
      <summary>The font size of formulas, in CSS pixels</summary>
    </key>
    <key name="color-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="use-source-font" type="b">
      <default>false</default>
      <summary>Show the source in a custom font, not the system’s monospace font</summary>
    </key>
    <key name="source-font-family" type="s">
      <default>'Monospace'</default>
      <summary>The family of that font</summary>
    </key>
    <key name="source-font-size" type="i">
      <range min="6" max="72"/>
      <default>11</default>
      <summary>The size of that font, in points</summary>
    </key>
    <key name="wrap-source" type="b">
      <default>true</default>
      <summary>Wrap long lines of the source</summary>
    </key>
    <key name="show-line-numbers" type="b">
      <default>true</default>
      <summary>Number the lines of the source</summary>
    </key>
    <key name="complete-while-typing" type="b">
      <default>true</default>
      <summary>Offer completions without being asked</summary>
    </key>
    <key name="show-inspector" type="b">
      <default>true</default>
      <summary>Show the inspector</summary>
    </key>
    <key name="show-problems" type="b">
      <default>true</default>
      <summary>Show the list of problems</summary>
    </key>
    <key name="disabled-hints" type="as">
      <default>[]</default>
      <summary>The hints that are turned off</summary>
      <description>Their codes, such as prefixed or split-number. Errors and warnings cannot be turned off.</description>
    </key>
    <key name="inspector-page" type="s">
      <choices>
        <choice value="box"/>
        <choice value="why"/>
        <choice value="font"/>
        <choice value="attributes"/>
      </choices>
      <default>'box'</default>
      <summary>The page that the inspector shows below the box tree</summary>
    </key>
    <key name="unit" type="s">
      <choices>
        <choice value="em"/>
        <choice value="px"/>
      </choices>
      <default>'em'</default>
      <summary>The unit of the inspector’s lengths</summary>
    </key>
    <key name="break-lines" type="b">
      <default>true</default>
      <summary>Break long formulas to the width of the preview</summary>
    </key>
    <key name="show-placeholders" type="b">
      <default>true</default>
      <summary>Show the empty slots of the formula that is being written</summary>
    </key>
    <key name="flash-boxes" type="b">
      <default>false</default>
      <summary>Flash the boxes that each edit lays out</summary>
    </key>
    <key name="overlays" type="as">
      <default>[]</default>
      <summary>The overlays that the preview draws</summary>
      <description>Any of line-box, ink-box, baseline, math-axis, italic-correction, top-accent-attachment, operator-spacing and assembly-parts.</description>
    </key>
    <key name="overlay-all-boxes" type="b">
      <default>false</default>
      <summary>Draw the overlays on all boxes, not only the selected one</summary>
    </key>
    <key name="export-format" type="s">
      <choices>
        <choice value="svg"/>
        <choice value="pdf"/>
        <choice value="png"/>
        <choice value="html"/>
      </choices>
      <default>'svg'</default>
      <summary>The format to export in</summary>
    </key>
    <key name="export-font-size" type="d">
      <range min="4" max="400"/>
      <default>32</default>
      <summary>The font size of exported formulas, in CSS pixels</summary>
    </key>
    <key name="export-line-width" type="i">
      <range min="0" max="10000"/>
      <default>0</default>
      <summary>The width that exported formulas are broken to, in CSS pixels, or 0 for none</summary>
    </key>
    <key name="export-resolution" type="i">
      <range min="72" max="2400"/>
      <default>192</default>
      <summary>The resolution of exported PNG images, in pixels an inch</summary>
    </key>
    <key name="export-color" type="s">
      <default>'black'</default>
      <summary>The CSS colour of exported formulas</summary>
    </key>
    <key name="export-has-background" type="b">
      <default>false</default>
      <summary>Give exported formulas a background</summary>
    </key>
    <key name="export-background" type="s">
      <default>'white'</default>
      <summary>The CSS colour of that background</summary>
    </key>
    <key name="export-margin" type="i">
      <range min="0" max="1000"/>
      <default>0</default>
      <summary>The margin round exported formulas, in CSS pixels</summary>
    </key>
    <key name="export-all-formulas" type="b">
      <default>true</default>
      <summary>Put all of a document’s formulas in an exported page, not only the current one</summary>
    </key>
    <key name="export-overlays" type="b">
      <default>false</default>
      <summary>Include the overlays in exported images</summary>
    </key>
    <key name="close-tags" type="b">
      <default>true</default>
      <summary>Whether tags and quotes close themselves as they are typed</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The URIs of the files that were last used, newest first</summary>
    </key>
    <key name="window-width" type="i">
      <range min="-1" max="32767"/>
      <default>1240</default>
      <summary>The window’s width</summary>
    </key>
    <key name="window-height" type="i">
      <range min="-1" max="32767"/>
      <default>760</default>
      <summary>The window’s height</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="inspector-width" type="i">
      <range min="0" max="32767"/>
      <default>340</default>
      <summary>The inspector’s width</summary>
    </key>
    <key name="source-share" type="d">
      <range min="0" max="1"/>
      <default>0.5</default>
      <summary>The source pane’s share of the width that the inspector leaves</summary>
    </key>
  </schema>
</schemalist>
