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
      <property name="windowImages" value="branding/pcenter-16.png,branding/pcenter-32.png,branding/pcenter-48.png,branding/pcenter-128.png"/>
      <property name="cssTheme" value="org.pcenter.ui.theme"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.pcenter.ui.theme" label="PCenter Workbench" basestylesheeturi="theme.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.pcenter.ui.perspective" name="Planning" class="org.pcenter.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.pcenter.ui.study" name="Study" icon="icons/geojson.svg" class="org.pcenter.ui.internal.editor.StudyEditor"/>
    <editor id="org.pcenter.ui.welcome" name="Welcome" icon="icons/circles.svg" class="org.pcenter.ui.internal.editor.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.pcenter.ui.views.scenario" name="Scenario" class="org.pcenter.ui.internal.views.StudyView" icon="icons/rename.svg"/>
    <view id="org.pcenter.ui.views.result" name="Result" class="org.pcenter.ui.internal.views.StudyView" icon="icons/result.svg"/>
    <view id="org.pcenter.ui.views.demand" name="Demand" class="org.pcenter.ui.internal.views.PlacesView" icon="icons/demand.svg"/>
    <view id="org.pcenter.ui.views.sites" name="Sites" class="org.pcenter.ui.internal.views.PlacesView" icon="icons/sites.svg"/>
    <view id="org.pcenter.ui.views.existing" name="Existing" class="org.pcenter.ui.internal.views.PlacesView" icon="icons/existing.svg"/>
    <view id="org.pcenter.ui.views.changes" name="Changes" class="org.pcenter.ui.internal.views.StudyView" icon="icons/rename.svg"/>
    <view id="org.pcenter.ui.views.tradeOff" name="Trade-off" class="org.pcenter.ui.internal.views.StudyView" icon="icons/trade-off.svg"/>
    <view id="org.pcenter.ui.views.fewest" name="Fewest" class="org.pcenter.ui.internal.views.StudyView" icon="icons/circles.svg"/>
    <view id="org.pcenter.ui.views.areas" name="Areas" class="org.pcenter.ui.internal.views.StudyView" icon="icons/areas.svg"/>
    <view id="org.pcenter.ui.views.failures" name="Failures" class="org.pcenter.ui.internal.views.StudyView" icon="icons/failures.svg"/>
    <view id="org.pcenter.ui.views.alternatives" name="Alternatives" class="org.pcenter.ui.internal.views.StudyView" icon="icons/alternatives.svg"/>
    <view id="org.pcenter.ui.views.scenarios" name="Scenarios" class="org.pcenter.ui.internal.views.StudyView" icon="icons/duplicate.svg"/>
    <view id="org.pcenter.ui.views.algorithms" name="Algorithms" class="org.pcenter.ui.internal.views.StudyView" icon="icons/algorithms.svg"/>
    <view id="org.pcenter.ui.views.problems" name="Problems" class="org.pcenter.ui.internal.views.ProblemsView" icon="icons/problems.svg"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.pcenter.ui.preferences" name="General" class="org.pcenter.ui.internal.preferences.GeneralPage"/>
  </extension>

  <!-- Undo, Copy and the like are the platform's own commands. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.pcenter.ui.newStudy" name="New study from files"/>
    <command id="org.pcenter.ui.open" name="Open"/>
    <command id="org.pcenter.ui.importData" name="Import into this study"/>
    <command id="org.pcenter.ui.save" name="Save"/>
    <command id="org.pcenter.ui.saveAs" name="Save as"/>
    <command id="org.pcenter.ui.closeStudy" name="Close the study"/>
    <command id="org.pcenter.ui.exportReport" name="Excel report"/>
    <command id="org.pcenter.ui.exportGeoJson" name="GeoJSON"/>
    <command id="org.pcenter.ui.exportCsv" name="Assignments as CSV"/>
    <command id="org.pcenter.ui.exportMap" name="Map as PNG"/>
    <command id="org.pcenter.ui.solve" name="Solve"/>
    <command id="org.pcenter.ui.stop" name="Stop"/>
    <command id="org.pcenter.ui.addScenario" name="Add scenario"/>
    <command id="org.pcenter.ui.duplicateScenario" name="Duplicate scenario"/>
    <command id="org.pcenter.ui.renameScenario" name="Rename scenario"/>
    <command id="org.pcenter.ui.deleteScenario" name="Delete scenario"/>
    <command id="org.pcenter.ui.nextScenario" name="Next scenario"/>
    <command id="org.pcenter.ui.previousScenario" name="Previous scenario"/>
    <command id="org.pcenter.ui.forbidLand" name="Add forbidden land"/>
    <command id="org.pcenter.ui.allowLand" name="Add allowed land"/>
    <command id="org.pcenter.ui.clearLand" name="Clear the land"/>
    <command id="org.pcenter.ui.addSite" name="Add a site"/>
    <command id="org.pcenter.ui.addExisting" name="Add an existing facility"/>
    <command id="org.pcenter.ui.drawLand" name="Draw forbidden land"/>
    <command id="org.pcenter.ui.move" name="Move on the map"/>
    <command id="org.pcenter.ui.name" name="Name"/>
    <command id="org.pcenter.ui.delete" name="Delete from the study"/>
    <command id="org.pcenter.ui.override" name="Change for this scenario"/>
    <command id="org.pcenter.ui.keepPlan" name="Keep the plan as a scenario"/>
    <command id="org.pcenter.ui.solveAround" name="Solve around"/>
    <command id="org.pcenter.ui.renameStudy" name="Rename the study"/>
    <command id="org.pcenter.ui.nameUnit" name="Name the unit"/>
    <command id="org.pcenter.ui.zoomIn" name="Zoom in"/>
    <command id="org.pcenter.ui.zoomOut" name="Zoom out"/>
    <command id="org.pcenter.ui.fit" name="Show the whole study"/>
    <command id="org.pcenter.ui.selectArea" name="Select area"/>
    <command id="org.pcenter.ui.setAlpha" name="Facilities per point"/>
    <command id="org.pcenter.ui.circles" name="Circles"/>
    <command id="org.pcenter.ui.lines" name="Lines"/>
    <command id="org.pcenter.ui.times" name="Colour by time or distance"/>
    <command id="org.pcenter.ui.catchments" name="Colour by catchment"/>
    <command id="org.pcenter.ui.changeFromToday" name="Colour by the change from today"/>
    <command id="org.pcenter.ui.changeFromScenario" name="Colour by the change from another scenario"/>
    <command id="org.pcenter.ui.labelPlaces" name="Label the places"/>
    <command id="org.pcenter.ui.baseMap" name="Base map"/>
    <command id="org.pcenter.ui.loadTiles" name="Load map tiles"/>
    <command id="org.pcenter.ui.removeTiles" name="Remove the map tiles"/>
    <command id="org.pcenter.ui.loadBackdrop" name="Load a backdrop"/>
    <command id="org.pcenter.ui.removeBackdrop" name="Remove the backdrop"/>
    <command id="org.pcenter.ui.nextStudy" name="Next study"/>
    <command id="org.pcenter.ui.detachView" name="Detach the view"/>
    <command id="org.pcenter.ui.nextView" name="Next view"/>
    <command id="org.pcenter.ui.previousView" name="Previous view"/>
    <command id="org.pcenter.ui.closeView" name="Close the view"/>
    <command id="org.pcenter.ui.resetLayout" name="Reset the layout"/>
    <command id="org.pcenter.ui.manual" name="Manual"/>
    <command id="org.pcenter.ui.keys" name="Keys"/>
    <command id="org.pcenter.ui.welcome" name="Welcome"/>
    <command id="org.pcenter.ui.example" name="Open the example"/>
    <command id="org.pcenter.ui.plugins" name="Plug-ins"/>
    <command id="org.pcenter.ui.about" name="About"/>
    <command id="org.pcenter.ui.listOutside" name="List the points outside"/>
    <command id="org.pcenter.ui.showProblems" name="Go to the problems"/>
  </extension>
  <extension point="org.eclipse.ui.services">
    <sourceProvider provider="org.pcenter.ui.internal.commands.CommandState">
      <variable name="org.pcenter.ui.hasStudy" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.canSave" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.hasResult" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.hasMap" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.canUndo" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.canRedo" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.isIdle" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.isRunning" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.hasScenarios" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.hasTarget" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.canDeletePlaces" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.canKeepPlan" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.canSolveAround" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.canNameUnit" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.canSetAlpha" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.hasLand" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.hasTiles" priorityLevel="workbench"/>
      <variable name="org.pcenter.ui.hasBackdrop" priorityLevel="workbench"/>
    </sourceProvider>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.pcenter.ui.newStudy" class="org.pcenter.ui.internal.commands.FileHandler"/>
    <handler commandId="org.pcenter.ui.open" class="org.pcenter.ui.internal.commands.FileHandler"/>
    <handler commandId="org.pcenter.ui.importData" class="org.pcenter.ui.internal.commands.FileHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.save" class="org.pcenter.ui.internal.commands.FileHandler">
      <enabledWhen><with variable="org.pcenter.ui.canSave"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.saveAs" class="org.pcenter.ui.internal.commands.FileHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.closeStudy" class="org.pcenter.ui.internal.commands.FileHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.exportReport" class="org.pcenter.ui.internal.commands.FileHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasResult"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.exportGeoJson" class="org.pcenter.ui.internal.commands.FileHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasResult"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.exportCsv" class="org.pcenter.ui.internal.commands.FileHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasResult"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.exportMap" class="org.pcenter.ui.internal.commands.FileHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.pcenter.ui.internal.commands.HistoryHandler$Undo">
      <enabledWhen><with variable="org.pcenter.ui.canUndo"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.pcenter.ui.internal.commands.HistoryHandler$Redo">
      <enabledWhen><with variable="org.pcenter.ui.canRedo"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.pcenter.ui.internal.commands.TableHandler">
      <activeWhen><with variable="activeFocusControlId"><equals value="org.pcenter.ui.placeTable"/></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.pcenter.ui.internal.commands.TableHandler">
      <activeWhen><with variable="activeFocusControlId"><equals value="org.pcenter.ui.placeTable"/></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.selectAll" class="org.pcenter.ui.internal.commands.TableHandler">
      <activeWhen><with variable="activeFocusControlId"><equals value="org.pcenter.ui.placeTable"/></with></activeWhen>
    </handler>
    <handler commandId="org.pcenter.ui.addSite" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.addExisting" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.drawLand" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.move" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasTarget"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.name" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasTarget"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.delete" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.canDeletePlaces"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.override" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.keepPlan" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.canKeepPlan"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.solveAround" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.canSolveAround"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.renameStudy" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.nameUnit" class="org.pcenter.ui.internal.commands.EditHandler">
      <enabledWhen><with variable="org.pcenter.ui.canNameUnit"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.solve" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.isIdle"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.stop" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.isRunning"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.addScenario" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.duplicateScenario" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.renameScenario" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.deleteScenario" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasScenarios"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.forbidLand" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.allowLand" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.clearLand" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasLand"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.zoomIn" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.zoomOut" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.fit" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.selectArea" class="org.pcenter.ui.internal.commands.MapOptionHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.setAlpha" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.canSetAlpha"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.circles" class="org.pcenter.ui.internal.commands.MapOptionHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.lines" class="org.pcenter.ui.internal.commands.MapOptionHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.times" class="org.pcenter.ui.internal.commands.MapOptionHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.catchments" class="org.pcenter.ui.internal.commands.MapOptionHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.changeFromToday" class="org.pcenter.ui.internal.commands.MapOptionHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.changeFromScenario" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.labelPlaces" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.baseMap" class="org.pcenter.ui.internal.commands.MapOptionHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.loadTiles" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.removeTiles" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasTiles"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.loadBackdrop" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasMap"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.removeBackdrop" class="org.pcenter.ui.internal.commands.MapHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasBackdrop"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.nextStudy" class="org.pcenter.ui.internal.commands.WindowHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.detachView" class="org.pcenter.ui.internal.commands.WindowHandler">
      <enabledWhen><with variable="activePart"><instanceof value="org.eclipse.ui.IViewPart"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.resetLayout" class="org.pcenter.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.pcenter.ui.nextView" class="org.pcenter.ui.internal.commands.WindowHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.previousView" class="org.pcenter.ui.internal.commands.WindowHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.closeView" class="org.pcenter.ui.internal.commands.WindowHandler">
      <enabledWhen><with variable="activePart"><instanceof value="org.eclipse.ui.IViewPart"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.nextScenario" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasScenarios"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.previousScenario" class="org.pcenter.ui.internal.commands.ScenarioHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasScenarios"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.manual" class="org.pcenter.ui.internal.commands.HelpHandler"/>
    <handler commandId="org.pcenter.ui.keys" class="org.pcenter.ui.internal.commands.HelpHandler"/>
    <handler commandId="org.pcenter.ui.welcome" class="org.pcenter.ui.internal.commands.HelpHandler"/>
    <handler commandId="org.pcenter.ui.example" class="org.pcenter.ui.internal.commands.HelpHandler"/>
    <handler commandId="org.pcenter.ui.plugins" class="org.pcenter.ui.internal.commands.HelpHandler"/>
    <handler commandId="org.pcenter.ui.about" class="org.pcenter.ui.internal.commands.HelpHandler"/>
    <handler commandId="org.pcenter.ui.listOutside" class="org.pcenter.ui.internal.commands.WindowHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.pcenter.ui.showProblems" class="org.pcenter.ui.internal.commands.WindowHandler">
      <enabledWhen><with variable="org.pcenter.ui.hasStudy"><equals value="true"/></with></enabledWhen>
    </handler>
  </extension>

  <!-- A scheme of its own, so that none of the IDE's keys is bound. M1 is Ctrl or Command, and M2 is Shift. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.pcenter.ui.keys" name="PCenter Workbench"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+N" commandId="org.pcenter.ui.newStudy"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+O" commandId="org.pcenter.ui.open"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+I" commandId="org.pcenter.ui.importData"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+S" commandId="org.pcenter.ui.save"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+M2+S" commandId="org.pcenter.ui.saveAs"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+W" commandId="org.pcenter.ui.closeStudy"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+E" commandId="org.pcenter.ui.exportReport"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.pcenter.ui.keys" sequence="F5" commandId="org.pcenter.ui.solve"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M2+F5" commandId="org.pcenter.ui.stop"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+D" commandId="org.pcenter.ui.duplicateScenario"/>
    <key schemeId="org.pcenter.ui.keys" sequence="F7" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+F6" commandId="org.pcenter.ui.nextStudy"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+F7" commandId="org.pcenter.ui.nextView"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+M2+F7" commandId="org.pcenter.ui.previousView"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M3+PAGE_DOWN" commandId="org.pcenter.ui.nextScenario"/>
    <key schemeId="org.pcenter.ui.keys" sequence="M3+PAGE_UP" commandId="org.pcenter.ui.previousScenario"/>
    <key schemeId="org.pcenter.ui.keys" sequence="F8" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.pcenter.ui.keys" sequence="F1" commandId="org.pcenter.ui.manual"/>
    <key schemeId="org.pcenter.ui.keys" sequence="F4" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.changes"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="F6" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.scenario"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+1" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.result"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+2" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.demand"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+3" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.sites"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+4" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.existing"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+5" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.tradeOff"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+6" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.fewest"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+7" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.failures"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M2+F9" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.areas"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="F9" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.alternatives"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+8" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.scenarios"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+9" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.algorithms"/>
    </key>
    <key schemeId="org.pcenter.ui.keys" sequence="M1+0" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.problems"/>
    </key>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.pcenter.ui.menus.file" label="File" mnemonic="F">
        <command commandId="org.pcenter.ui.newStudy" label="New study from files…" mnemonic="N"/>
        <command commandId="org.pcenter.ui.open" label="Open…" mnemonic="O"/>
        <menu id="org.pcenter.ui.menus.recent" label="Open recent" mnemonic="r">
          <dynamic id="org.pcenter.ui.recentStudies" class="org.pcenter.ui.internal.commands.RecentStudiesMenu"/>
        </menu>
        <command commandId="org.pcenter.ui.importData" label="Import into this study…" mnemonic="I"/>
        <separator name="saveGroup" visible="true"/>
        <command commandId="org.pcenter.ui.save" label="Save" mnemonic="S"/>
        <command commandId="org.pcenter.ui.saveAs" label="Save as…" mnemonic="a"/>
        <command commandId="org.pcenter.ui.closeStudy" label="Close" mnemonic="C"/>
        <separator name="exportReportGroup" visible="true"/>
        <command commandId="org.pcenter.ui.exportReport" label="Excel report…" mnemonic="E"/>
        <command commandId="org.pcenter.ui.exportGeoJson" label="GeoJSON…" mnemonic="G"/>
        <command commandId="org.pcenter.ui.exportCsv" label="Assignments as CSV…" mnemonic="V"/>
        <command commandId="org.pcenter.ui.exportMap" label="Map as PNG…" mnemonic="P"/>
        <separator name="exitGroup" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="org.pcenter.ui.menus.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"/>
        <separator name="copyGroup" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select all" mnemonic="a"/>
        <separator name="addSiteGroup" visible="true"/>
        <command commandId="org.pcenter.ui.addSite" label="Add a site" mnemonic="s"/>
        <command commandId="org.pcenter.ui.addExisting" label="Add an existing facility" mnemonic="e"/>
        <command commandId="org.pcenter.ui.move" label="Move on the map" mnemonic="M"/>
        <command commandId="org.pcenter.ui.name" label="Name…" mnemonic="N"/>
        <command commandId="org.pcenter.ui.delete" label="Delete from the study" mnemonic="D"/>
        <separator name="renameStudyGroup" visible="true"/>
        <command commandId="org.pcenter.ui.renameStudy" label="Rename the study…" mnemonic="y"/>
        <command commandId="org.pcenter.ui.nameUnit" label="Name the matrix’s unit…" mnemonic="t"/>
      </menu>
      <menu id="org.pcenter.ui.menus.scenario" label="Scenario" mnemonic="S">
        <command commandId="org.pcenter.ui.solve" label="Solve" mnemonic="S"/>
        <command commandId="org.pcenter.ui.stop" label="Stop" mnemonic="t"/>
        <command commandId="org.pcenter.ui.solveAround" label="Solve around…" mnemonic="o"/>
        <command commandId="org.pcenter.ui.keepPlan" label="Keep the plan as a scenario…" mnemonic="K"/>
        <separator name="addScenarioGroup" visible="true"/>
        <command commandId="org.pcenter.ui.addScenario" label="Add" mnemonic="A"/>
        <command commandId="org.pcenter.ui.duplicateScenario" label="Duplicate" mnemonic="D"/>
        <command commandId="org.pcenter.ui.renameScenario" label="Rename…" mnemonic="R"/>
        <command commandId="org.pcenter.ui.deleteScenario" label="Delete" mnemonic="l"/>
        <command commandId="org.pcenter.ui.nextScenario" label="Next" mnemonic="N"/>
        <command commandId="org.pcenter.ui.previousScenario" label="Previous" mnemonic="P"/>
        <separator name="forbidLandGroup" visible="true"/>
        <command commandId="org.pcenter.ui.override" label="Change for this scenario…" mnemonic="h"/>
        <command commandId="org.pcenter.ui.drawLand" label="Draw forbidden land" mnemonic="b"/>
        <command commandId="org.pcenter.ui.forbidLand" label="Add forbidden land…" mnemonic="f"/>
        <command commandId="org.pcenter.ui.allowLand" label="Add allowed land…" mnemonic="w"/>
        <command commandId="org.pcenter.ui.clearLand" label="Clear the land" mnemonic="C"/>
      </menu>
      <menu id="org.pcenter.ui.menus.map" label="Map" mnemonic="M">
        <command commandId="org.pcenter.ui.zoomIn" label="Zoom in" mnemonic="i"/>
        <command commandId="org.pcenter.ui.zoomOut" label="Zoom out" mnemonic="u"/>
        <command commandId="org.pcenter.ui.fit" label="Show the whole study" mnemonic="w"/>
        <separator name="selectAreaGroup" visible="true"/>
        <command commandId="org.pcenter.ui.selectArea" label="Select area" mnemonic="S" style="toggle"/>
        <command commandId="org.pcenter.ui.setAlpha" label="Facilities per point…" mnemonic="a"/>
        <command commandId="org.pcenter.ui.listOutside" label="List the points outside" mnemonic="o"/>
        <separator name="coloursGroup" visible="true"/>
        <command commandId="org.pcenter.ui.times" label="Times or distances" mnemonic="T" style="toggle"/>
        <command commandId="org.pcenter.ui.catchments" label="Catchments" mnemonic="h" style="toggle"/>
        <command commandId="org.pcenter.ui.changeFromToday" label="Change from today" mnemonic="y" style="toggle"/>
        <command commandId="org.pcenter.ui.changeFromScenario" label="Change from another scenario…" mnemonic="n"/>
        <separator name="circlesGroup" visible="true"/>
        <command commandId="org.pcenter.ui.circles" label="Circles" mnemonic="C" style="toggle"/>
        <command commandId="org.pcenter.ui.lines" label="Lines" mnemonic="L" style="toggle"/>
        <command commandId="org.pcenter.ui.labelPlaces" label="Label the places…" mnemonic="p"/>
        <separator name="loadBackdropGroup" visible="true"/>
        <command commandId="org.pcenter.ui.baseMap" label="Base map" mnemonic="m" style="toggle"/>
        <command commandId="org.pcenter.ui.loadTiles" label="Load map tiles…" mnemonic="d"/>
        <command commandId="org.pcenter.ui.removeTiles" label="Remove the map tiles" mnemonic="v"/>
        <command commandId="org.pcenter.ui.loadBackdrop" label="Load a backdrop…" mnemonic="b"/>
        <command commandId="org.pcenter.ui.removeBackdrop" label="Remove the backdrop" mnemonic="R"/>
      </menu>
      <menu id="org.pcenter.ui.menus.window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.window.activateEditor" label="Map" mnemonic="M"/>
        <command commandId="org.eclipse.ui.views.showView" label="Scenario" mnemonic="o">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.scenario"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Result" mnemonic="R">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.result"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Demand" mnemonic="D">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.demand"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Sites" mnemonic="S">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.sites"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Existing" mnemonic="E">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.existing"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Changes" mnemonic="h">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.changes"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Trade-off" mnemonic="T">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.tradeOff"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Fewest" mnemonic="w">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.fewest"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Areas" mnemonic="A">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.areas"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Failures" mnemonic="F">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.failures"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Alternatives" mnemonic="i">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.alternatives"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Scenarios" mnemonic="c">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.scenarios"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Algorithms" mnemonic="g">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.algorithms"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="b">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pcenter.ui.views.problems"/>
        </command>
        <separator name="nextStudyGroup" visible="true"/>
        <command commandId="org.pcenter.ui.nextStudy" label="Next study" mnemonic="N"/>
        <menu id="org.pcenter.ui.menus.layout" label="Layout" mnemonic="L">
          <command commandId="org.pcenter.ui.nextView" label="Next view" mnemonic="N"/>
          <command commandId="org.pcenter.ui.previousView" label="Previous view" mnemonic="P"/>
          <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or restore" mnemonic="M"/>
          <command commandId="org.pcenter.ui.detachView" label="Detach the view" mnemonic="D"/>
          <command commandId="org.pcenter.ui.closeView" label="Close the view" mnemonic="C"/>
          <command commandId="org.pcenter.ui.resetLayout" label="Reset the layout" mnemonic="R"/>
        </menu>
        <separator name="preferencesGroup" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="P"/>
      </menu>
      <menu id="org.pcenter.ui.menus.help" label="Help" mnemonic="H">
        <command commandId="org.pcenter.ui.manual" label="Manual" mnemonic="M"/>
        <command commandId="org.pcenter.ui.keys" label="Keys" mnemonic="K"/>
        <command commandId="org.pcenter.ui.welcome" label="Welcome" mnemonic="W"/>
        <command commandId="org.pcenter.ui.example" label="Open the example" mnemonic="e"/>
        <separator name="pluginsGroup" visible="true"/>
        <command commandId="org.pcenter.ui.plugins" label="Plug-ins…" mnemonic="P"/>
        <command commandId="org.pcenter.ui.about" label="About" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.pcenter.ui.toolbar">
        <command commandId="org.pcenter.ui.open" label="Open" icon="icons/open.svg"
            tooltip="Open a study"/>
        <command commandId="org.pcenter.ui.save" label="Save" icon="icons/save.svg"
            tooltip="Save the study"/>
        <command commandId="org.pcenter.ui.importData" label="Import" icon="icons/import.svg" mode="FORCE_TEXT"
            tooltip="Import files into this study"/>
        <separator name="undoGroup" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" icon="icons/undo.svg"
            tooltip="Undo"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" icon="icons/redo.svg"
            tooltip="Redo"/>
        <separator name="solveGroup" visible="true"/>
        <command commandId="org.pcenter.ui.solve" label="Solve" icon="icons/solve.svg" mode="FORCE_TEXT"
            tooltip="Solve the scenario"/>
        <command commandId="org.pcenter.ui.stop" label="Stop" icon="icons/stop.svg"
            tooltip="Stop, and keep the best plan"/>
        <separator name="exportReportGroup" visible="true"/>
        <command commandId="org.pcenter.ui.exportReport" label="Excel report" icon="icons/excel.svg" mode="FORCE_TEXT"
            tooltip="Write the Excel report"/>
        <separator name="zoomInGroup" visible="true"/>
        <command commandId="org.pcenter.ui.zoomIn" label="Zoom in" icon="icons/zoom-in.svg"
            tooltip="Zoom in: the + key, or the mouse wheel"/>
        <command commandId="org.pcenter.ui.zoomOut" label="Zoom out" icon="icons/zoom-out.svg"
            tooltip="Zoom out: the − key, or the mouse wheel"/>
        <command commandId="org.pcenter.ui.fit" label="Show the whole study" icon="icons/fit.svg"
            tooltip="Show the whole study (Home)"/>
        <command commandId="org.pcenter.ui.selectArea" label="Select area" icon="icons/select.svg" style="toggle"
            tooltip="Select area: drag to select demand points (or hold Shift; A selects those in view)"/>
        <command commandId="org.pcenter.ui.setAlpha" label="Facilities per point" icon="icons/per-point.svg"
            tooltip="Facilities per point: set how many facilities the selected demand points need"/>
        <command commandId="org.pcenter.ui.circles" label="Circles" icon="icons/circles.svg" style="toggle"
            tooltip="Circles: show what each facility reaches; roads, a matrix or a network have no circles"/>
        <command commandId="org.pcenter.ui.lines" label="Lines" icon="icons/lines.svg" style="toggle"
            tooltip="Lines: join demand points to their facilities"/>
        <command commandId="org.pcenter.ui.catchments" label="Catchments" style="toggle" tooltip="Colour by the facility that serves each place"/>
        <command commandId="org.pcenter.ui.changeFromToday" label="Change" style="toggle" tooltip="Colour by the change from today"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
