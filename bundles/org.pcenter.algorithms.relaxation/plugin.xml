<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.algorithms">
    <algorithm id="minieka" name="Minieka's algorithm" class="org.pcenter.algorithms.relaxation.internal.Minieka"/>
    <algorithm id="relaxation" name="Classic relaxation" class="org.pcenter.algorithms.relaxation.internal.ClassicRelaxation"/>
    <algorithm id="improved-relaxation" name="Improved relaxation" class="org.pcenter.algorithms.relaxation.internal.ImprovedRelaxation"/>
    <algorithm id="reverse-relaxation" name="Reverse relaxation" class="org.pcenter.algorithms.relaxation.internal.ReverseRelaxation"/>
    <algorithm id="binary-relaxation" name="Binary relaxation" class="org.pcenter.algorithms.relaxation.internal.BinaryRelaxation"/>
    <algorithm id="erra" name="Enhanced reverse relaxation (ERRA)" class="org.pcenter.algorithms.relaxation.internal.Erra"/>
    <algorithm id="con-cca" name="Conditional, Chen and Chen (CON-CCA)" class="org.pcenter.algorithms.relaxation.internal.ConCca"/>
    <algorithm id="con-erra" name="Conditional ERRA (CON-ERRA)" class="org.pcenter.algorithms.relaxation.internal.ConErra"/>
  </extension>
</plugin>
