<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.algorithms">
    <algorithm id="rim-search" name="Search over rims and boundaries" class="org.pcenter.algorithms.anywhere.internal.RimSearch"/>
  </extension>
</plugin>
