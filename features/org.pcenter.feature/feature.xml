<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pcenter.feature" label="PCenter Workbench" version="1.0.0.qualifier" provider-name="PCenter Workbench">
  <plugin id="org.pcenter.core" version="0.0.0"/>
  <plugin id="org.pcenter.cover" version="0.0.0"/>
  <plugin id="org.pcenter.cover.glpk" version="0.0.0"/>
  <plugin id="org.pcenter.cover.process" version="0.0.0"/>
  <plugin id="org.pcenter.cover.ortools" version="0.0.0"/>
  <plugin id="org.pcenter.algorithms.auto" version="0.0.0"/>
  <plugin id="org.pcenter.algorithms.relaxation" version="0.0.0"/>
  <plugin id="org.pcenter.algorithms.setcover" version="0.0.0"/>
  <plugin id="org.pcenter.algorithms.capacitated" version="0.0.0"/>
  <plugin id="org.pcenter.algorithms.coverage" version="0.0.0"/>
  <plugin id="org.pcenter.algorithms.anywhere" version="0.0.0"/>
  <plugin id="org.pcenter.algorithms.closures" version="0.0.0"/>
  <plugin id="org.pcenter.algorithms.median" version="0.0.0"/>
  <plugin id="org.pcenter.model" version="0.0.0"/>
  <plugin id="org.pcenter.io" version="0.0.0"/>
  <plugin id="org.pcenter.planning" version="0.0.0"/>
  <plugin id="org.pcenter.contract" version="0.0.0"/>
  <plugin id="org.pcenter.report" version="0.0.0"/>
  <plugin id="org.pcenter.install" version="0.0.0"/>
  <plugin id="org.pcenter.ui" version="0.0.0"/>
  <plugin id="org.pcenter.cli" version="0.0.0"/>
  <plugin id="org.pcenter.thirdparty.poi" version="0.0.0"/>
  <plugin id="org.pcenter.thirdparty.proj4j" version="0.0.0"/>
</feature>
