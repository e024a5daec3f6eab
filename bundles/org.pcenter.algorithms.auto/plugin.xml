<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.algorithms">
    <algorithm id="auto" name="Automatic (fastest exact method)" class="org.pcenter.algorithms.auto.AutoAlgorithm"/>
  </extension>
</plugin>
