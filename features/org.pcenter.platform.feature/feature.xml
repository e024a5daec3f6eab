<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pcenter.platform.feature" label="Eclipse platform for PCenter Workbench" version="1.0.0.qualifier" provider-name="PCenter Workbench">
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
</feature>
