<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.coverSolvers">
    <coverSolver id="ortools" name="OR-Tools" class="org.pcenter.cover.ortools.internal.OrToolsCoverSolver"/>
  </extension>
</plugin>
