<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="algorithms" name="Algorithms" schema="schema/algorithms.exsd"/>
  <extension-point id="coverSolvers" name="Cover solvers" schema="schema/coverSolvers.exsd"/>
</plugin>
