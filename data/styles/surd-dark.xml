<?xml version="1.0" encoding="UTF-8"?>
<style-scheme id="surd-dark" name="Surd Dark" parent-scheme="Adwaita-dark" version="1.0">
  <!-- A lesson's text is a comment, so comments must be easy to read. -->
  <style name="def:comment" foreground="#b0afac"/>
  <style name="line-numbers" foreground="#8b8a8e"/>
  <!-- Syntax colors show over a match, and could not be read on Adwaita's olive. -->
  <style name="search-match" background="#613583"/>
</style-scheme>
