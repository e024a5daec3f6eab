<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.pcenter.planning.algorithms">
    <algorithm id="farthest-first" name="Farthest-first with re-centring" class="org.example.farthestfirst.FarthestFirst"/>
  </extension>
</plugin>
