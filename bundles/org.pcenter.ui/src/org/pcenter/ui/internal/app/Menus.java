package org.pcenter.ui.internal.app;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.osgi.framework.FrameworkUtil;
import org.pcenter.install.UserFolder;
import org.pcenter.ui.internal.document.RecentStudies;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.importing.ImportWizard;
import org.pcenter.ui.internal.plugins.PluginDialog;
import org.pcenter.ui.internal.session.RunningTask;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.tables.PlaceTable;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** The menus, the tool bar and their shortcuts. */
final class Menus extends ActionBarAdvisor {
  private static final List<String> TABS =
      List.of(
          "&Result",
          "&Demand",
          "&Sites",
          "&Existing facilities",
          "&Trade-off",
          "Fe&west",
          "F&ailures",
          "S&cenarios",
          "Al&gorithms",
          "&Problems");
  private static final String KEYS =
      """
      On the map
      Drag or arrows: move.  Wheel, + and −: zoom.  Home: fit.
      Shift and drag: select an area.  A: select what is in view.
      N: next facility.  F: mark it as failed.  Ctrl and arrows: move it.
      Esc: back to the result.  Shift+F10: the context menu.

      In a table
      Left and right: choose a column.  Enter or F2: edit it in all selected rows.
      F3: sort by it.  Ctrl+C and Ctrl+V: copy and paste with a spreadsheet.\
      """;

  private final Commands commands = new Commands();
  private final Action open =
      commands.shortcut(Widgets.action("&Open…", Editors::askToOpen), SWT.MOD1 | 'O');
  private final Action save =
      commands.onStudy(
          "&Save",
          SWT.MOD1 | 'S',
          editor -> editor.doSave(new NullProgressMonitor()),
          editor -> editor.isDirty() || editor.file().isEmpty());
  private final Action importInto =
      commands.onStudy(
          "&Import into this study…",
          SWT.MOD1 | 'I',
          editor -> ImportWizard.open(editor.session()),
          editor -> true);
  private final Action undo =
      commands.onStudy(
          "&Undo",
          SWT.MOD1 | 'Z',
          editor -> editor.session().document().undo(),
          editor -> editor.session().document().undoLabel().isPresent());
  private final Action redo =
      commands.onStudy(
          "&Redo",
          SWT.MOD1 | 'Y',
          editor -> editor.session().document().redo(),
          editor -> editor.session().document().redoLabel().isPresent());
  private final Action solve =
      commands.onStudy(
          "&Solve", SWT.F5, StudyEditor::solve, editor -> editor.session().runningTask().isEmpty());
  private final Action stop =
      commands.onStudy(
          "S&top",
          SWT.SHIFT | SWT.F5,
          editor -> editor.session().runningTask().ifPresent(RunningTask::stop),
          editor -> editor.session().runningTask().isPresent());
  private final Action excel =
      commands.export("&Excel report…", SWT.MOD1 | 'E', ".xlsx", StudyActions::exportReport);
  private final Action geoJson =
      commands.export("&GeoJSON…", 0, ".geojson", StudyActions::exportGeoJson);

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    Editors.onStateChange(this::refresh);
    commands.listenForKeys(configurer.getWindowConfigurer().getWindow());
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    addFileMenu(bar);
    addEditingMenus(bar);
    addGoAndHelpMenus(bar);
    refresh();
  }

  private void addFileMenu(IMenuManager bar) {
    MenuManager recent = new MenuManager("Open &recent");
    recent.setRemoveAllWhenShown(true);
    recent.addMenuListener(
        menu ->
            RecentStudies.files()
                .forEach(
                    file ->
                        menu.add(
                            Widgets.action(
                                Widgets.literal(file.toString()) + "\t",
                                () -> Editors.open(file)))));
    MenuManager file =
        menu(
            bar,
            "&File",
            commands.shortcut(
                Widgets.action("&New study from files…", ImportWizard::newStudy), SWT.MOD1 | 'N'),
            open);
    file.add(recent);
    add(
        file,
        importInto,
        null,
        save,
        commands.onStudy(
            "Save &as…", SWT.MOD1 | SWT.SHIFT | 'S', StudyEditor::doSaveAs, editor -> true),
        commands.onStudy(
            "&Close",
            SWT.MOD1 | 'W',
            editor -> editor.getSite().getPage().closeEditor(editor, true),
            editor -> true),
        null,
        excel,
        geoJson,
        commands.export("Assignments as CS&V…", 0, ".csv", StudyActions::exportCsv),
        commands.onMap(
            "Map as &PNG…",
            editor ->
                Dialogs.fileToSave("Export the map", editor.session().scenario().getName(), ".png")
                    .ifPresent(editor.map()::exportPng)),
        null,
        commands.shortcut(
            Widgets.action("&Quit", () -> PlatformUI.getWorkbench().close()), SWT.MOD1 | 'Q'));
  }

  private void addEditingMenus(IMenuManager bar) {
    // These keys are only named here: the box or table with the cursor handles them.
    menu(
        bar,
        "&Edit",
        undo,
        redo,
        null,
        Commands.onFocus("&Copy\tCtrl+C", Text::copy, PlaceTable::copy),
        Commands.onFocus("&Paste\tCtrl+V", Text::paste, PlaceTable::paste),
        Commands.onFocus("Select &all\tCtrl+A", Text::selectAll, PlaceTable::selectAll));
    menu(
        bar,
        "&Scenario",
        solve,
        stop,
        null,
        commands.onStudy("&Add", 0, editor -> editor.actions().addScenario(), editor -> true),
        commands.onStudy(
            "&Duplicate",
            SWT.MOD1 | 'D',
            editor -> editor.actions().duplicateScenario(),
            editor -> true),
        commands.onStudy(
            "&Rename…", 0, editor -> editor.actions().renameScenario(), editor -> true),
        commands.onStudy(
            "De&lete",
            0,
            editor -> editor.actions().deleteScenario(),
            editor -> editor.actions().canDeleteScenario()));
    menu(
        bar,
        "&Map",
        commands.onMap("Zoom &in", editor -> editor.map().zoom(1.5)),
        commands.onMap("Zoom &out", editor -> editor.map().zoom(1 / 1.5)),
        commands.onMap("&Fit", editor -> editor.map().fit()),
        null,
        commands.onMap(
            "Load a &backdrop…",
            editor ->
                Dialogs.fileToOpen("Backdrop", "*.geojson;*.json")
                    .ifPresent(editor.actions()::loadBackdrop)),
        commands.onStudy(
            "&Remove the backdrop",
            0,
            editor ->
                editor
                    .session()
                    .document()
                    .edit("Remove backdrop")
                    .replace(editor.session().study().getBackdrop(), List.of())
                    .run(),
            editor -> !editor.session().study().getBackdrop().isEmpty()));
  }

  private void addGoAndHelpMenus(IMenuManager bar) {
    MenuManager go =
        menu(
            bar,
            "&Go",
            commands.onStudy("Scenario &form", SWT.F6, StudyEditor::focusForm, editor -> true),
            commands.onStudy("&Map", SWT.F7, StudyEditor::setFocus, editor -> true),
            null);
    IntStream.range(0, TABS.size())
        .forEach(
            k ->
                go.add(
                    commands.onStudy(
                        TABS.get(k),
                        SWT.MOD1 | ('0' + (k + 1) % 10),
                        editor -> editor.tabs().open(k),
                        editor -> true)));
    add(
        go,
        null,
        commands.onStudy(
            "&Larger or smaller tabs",
            SWT.F8,
            editor -> editor.tabs().toggleLarge(),
            editor -> true),
        commands.onStudy(
            "&Next study",
            SWT.MOD1 | SWT.F6,
            editor ->
                editor
                    .getSite()
                    .getPage()
                    .activate(
                        Editors.all()
                            .get((Editors.all().indexOf(editor) + 1) % Editors.all().size())),
            editor -> true));
    menu(
        bar,
        "&Help",
        Widgets.action("&Welcome", Editors::showWelcome),
        Widgets.action("Open the &example", Editors::openExample),
        commands.shortcut(
            Widgets.action(
                "&Keys", () -> MessageDialog.openInformation(Dialogs.shell(), "Keys", KEYS)),
            SWT.F1),
        null,
        Widgets.action("&Plug-ins…", () -> new PluginDialog(Dialogs.shell()).open()),
        Widgets.action(
            "&About",
            () ->
                MessageDialog.openInformation(
                    Dialogs.shell(),
                    "About",
                    "PCenter Workbench "
                        + FrameworkUtil.getBundle(Menus.class).getVersion()
                        + "\n\nFree under the MIT licence. NOTICE.md, in "
                        + UserFolder.installation()
                        + ", lists the libraries that it uses.")));
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    commands.tool(tools, open, "Open", "open");
    commands.tool(tools, save, "Save", "save");
    commands.tool(tools, importInto, "Import", "import");
    tools.add(new Separator());
    commands.tool(tools, undo, "Undo", "undo");
    commands.tool(tools, redo, "Redo", "redo");
    tools.add(new Separator());
    commands.tool(tools, solve, "Solve", "solve");
    commands.tool(tools, stop, "Stop", "stop");
    tools.add(new Separator());
    commands.tool(tools, excel, "Excel report", "excel");
    commands.tool(tools, geoJson, "GeoJSON", "geojson");
    bar.add(tools);
    bar.setLockLayout(true);
    refresh();
  }

  private void refresh() {
    Optional<StudyEditor> editor = Editors.active();
    commands.refresh();
    undo.setText(
        editor
            .flatMap(any -> any.session().document().undoLabel())
            .map(label -> "&Undo: " + label)
            .orElse("&Undo"));
    redo.setText(
        editor
            .flatMap(any -> any.session().document().redoLabel())
            .map(label -> "&Redo: " + label)
            .orElse("&Redo"));
  }

  private static MenuManager menu(IMenuManager bar, String title, Action... actions) {
    MenuManager menu = new MenuManager(title, "pcenter." + Action.removeMnemonics(title));
    add(menu, actions);
    bar.add(menu);
    return menu;
  }

  /** A null stands for a separator. */
  private static void add(MenuManager menu, Action... actions) {
    for (Action action : actions) {
      menu.add(action == null ? new Separator() : new ActionContributionItem(action));
    }
  }
}
