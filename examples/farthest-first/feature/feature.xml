<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.farthestfirst.feature" label="Farthest-first" version="1.0.0" provider-name="Example">
  <plugin id="org.example.farthestfirst" version="0.0.0"/>
</feature>
