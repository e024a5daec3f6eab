package org.pcenter.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.pcenter.model.StudyFile;
import org.pcenter.ui.internal.document.Recovery;
import org.pcenter.ui.internal.document.Storage;
import org.pcenter.ui.internal.document.StudyDocument;
import org.pcenter.ui.internal.map.MapCanvas;
import org.pcenter.ui.internal.map.MapPane;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Dialogs;

/** One open study: its map, below the banner. The views show the rest of the one in front. */
public final class StudyEditor extends EditorPart implements ISaveablePart2 {
  static final String ID = "org.pcenter.ui.study";

  private Input input;
  private Session session;
  private Storage storage;

  private MapPane mapPane;
  private StudyPanels panels;

  /** A study that has been read already, with its file and that file's stamp, which may be null. */
  static final class Input extends NamedInput {
    final StudyDocument document;
    final Path file;
    final String stamp;
    final Recovery recovery;

    Input(StudyDocument document, Path file, String stamp, Recovery recovery) {
      super(document.study().getName());
      this.document = document;
      this.file = file;
      this.stamp = stamp;
      this.recovery = recovery;
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput given) {
    input = (Input) given;
    setSite(site);
    setInput(given);
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    session = new Session(input.document, whole, new StatusBubble(whole)::show);
    storage =
        new Storage(input.document, input.file, input.stamp, input.recovery, whole, this::changed);
    new Banner(whole, session);
    mapPane = new MapPane(whole, session);
    Composite storeroom = new Composite(whole, SWT.NONE);
    storeroom.setVisible(false);
    GridDataFactory.swtDefaults().exclude(true).applyTo(storeroom);
    panels = new StudyPanels(storeroom, session);
    session.on(Session.Topic.EDITED, this::changed);
    List.of(Session.Topic.TASK, Session.Topic.REVIEW, Session.Topic.SELECTION)
        .forEach(topic -> session.on(topic, Editors::stateChanged));
    session.choose(session.scenario());
    session.reloadAlgorithms();
  }

  public Session session() {
    return session;
  }

  public StudyActions actions() {
    return new StudyActions(session);
  }

  public MapCanvas map() {
    return mapPane.map;
  }

  public StudyPanels panels() {
    return panels;
  }

  public Optional<Path> file() {
    return storage.file();
  }

  /** Saves under a name, and returns whether that worked. */
  public boolean saveAs(Path file) {
    return storage.save(file.toAbsolutePath());
  }

  @Override
  public void setFocus() {
    mapPane.setFocus();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(!save());
  }

  @Override
  public void doSaveAs() {
    askForFile().ifPresent(this::saveAs);
  }

  @Override
  public boolean isDirty() {
    return input.document.isDirty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  /** Saves here and now, as the workbench would close the editor even if its own save failed. */
  @Override
  public int promptToSaveOnClose() {
    int answer =
        Dialogs.ask(
            "Unsaved changes",
            "Save the changes to " + getPartName() + "?",
            "&Save",
            "Do&n't save",
            "Cancel");
    return answer == 1 || (answer == 0 && save()) ? ISaveablePart2.NO : ISaveablePart2.CANCEL;
  }

  @Override
  public void dispose() {
    if (storage != null) {
      storage.close();
    }
    super.dispose();
  }

  private boolean save() {
    return file().or(this::askForFile).map(this::saveAs).orElse(false);
  }

  private Optional<Path> askForFile() {
    return Dialogs.fileToSave(
        "Save the study", getPartName().replace(StudyFile.EXTENSION, ""), StudyFile.EXTENSION);
  }

  private void changed() {
    setPartName(
        file().map(file -> file.getFileName().toString()).orElse(session.study().getName()));
    firePropertyChange(IEditorPart.PROP_DIRTY);
    Editors.stateChanged();
  }
}
