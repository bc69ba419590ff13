<?xml version="1.0" encoding="UTF-8"?>
<style-scheme id="surd-light" name="Surd Light" parent-scheme="Adwaita" version="1.0">
  <!-- A lesson's text is a comment, so comments must be easy to read. -->
  <style name="def:comment" foreground="#5e5c64"/>
  <style name="line-numbers" foreground="#8b8a8e"/>
  <style name="search-match" background="#f9f06b"/>
</style-scheme>
