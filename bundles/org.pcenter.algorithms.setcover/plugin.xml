<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.algorithms">
    <algorithm id="pc" name="Classical integer program (PC)" class="org.pcenter.algorithms.setcover.internal.Pc"/>
    <algorithm id="pc-sc" name="Set-cover integer program (PC-SC)" class="org.pcenter.algorithms.setcover.internal.PcSc"/>
    <algorithm id="bsearch" name="Bsearch bounds" class="org.pcenter.algorithms.setcover.internal.Bsearch"/>
    <algorithm id="bsearch-exact" name="Bsearch, exact" class="org.pcenter.algorithms.setcover.internal.BsearchExact"/>
    <algorithm id="ilhan-pinar" name="Ilhan and Pinar's two phases" class="org.pcenter.algorithms.setcover.internal.IlhanPinar"/>
    <algorithm id="daskin" name="Daskin's maximal covering search" class="org.pcenter.algorithms.setcover.internal.Daskin"/>
  </extension>
</plugin>
