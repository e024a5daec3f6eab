<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.algorithms">
    <algorithm id="median" name="Least mean distance" class="org.pcenter.algorithms.median.internal.Median"/>
    <algorithm id="median-textbook" name="Classical p-median program" class="org.pcenter.algorithms.median.internal.TextbookMedian"/>
  </extension>
</plugin>
