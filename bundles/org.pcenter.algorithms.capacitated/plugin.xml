<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.algorithms">
    <algorithm id="client-coverage" name="Client coverage heuristic" class="org.pcenter.algorithms.capacitated.internal.ClientCoverage"/>
    <algorithm id="capacitated-exact" name="Capacitated integer programs" class="org.pcenter.algorithms.capacitated.internal.CapacitatedExact"/>
  </extension>
</plugin>
