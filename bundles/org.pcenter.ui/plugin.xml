<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.pcenter.ui.internal.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.pcenter.ui.application" name="PCenter Workbench">
      <property name="appName" value="PCenter Workbench"/>
      <property name="cssTheme" value="org.pcenter.ui.theme"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.pcenter.ui.theme" label="PCenter Workbench" basestylesheeturi="theme.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.pcenter.ui.perspective" name="Planning" class="org.pcenter.ui.internal.app.Perspective" fixed="true"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.pcenter.ui.study" name="Study" icon="icons/geojson.svg" class="org.pcenter.ui.internal.editor.StudyEditor"/>
    <editor id="org.pcenter.ui.welcome" name="Welcome" icon="icons/circles.svg" class="org.pcenter.ui.internal.editor.WelcomePage"/>
  </extension>
  <!-- An empty scheme, so that none of the IDE's keys is bound. The menus carry the shortcuts. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.pcenter.ui.keys" name="PCenter Workbench"/>
  </extension>
</plugin>
