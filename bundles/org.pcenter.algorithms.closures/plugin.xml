<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.algorithms">
    <algorithm id="closure-search" name="Search over closures" class="org.pcenter.algorithms.closures.internal.ClosureSearch"/>
  </extension>
</plugin>
