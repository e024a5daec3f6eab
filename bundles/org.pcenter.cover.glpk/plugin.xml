<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.coverSolvers">
    <coverSolver id="glpk" name="GLPK" class="org.pcenter.cover.glpk.internal.GlpkCoverSolver"/>
  </extension>
</plugin>
