package org.pcenter.ui.internal.session;

import java.nio.file.Path;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.osm.Extract;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;

/** Gives a study the extract that it has lost. */
public final class ExtractActions {
  private final Session session;

  public ExtractActions(Session session) {
    this.session = session;
  }

  public void askForFile() {
    Dialogs.fileToOpen("Find the extract", "*.pbf;*.osm;*.osm.gz").ifPresent(this::use);
  }

  /**
   * Takes a file as the study's extract, in one step; asks first if it is not the one that the
   * study had.
   */
  public void use(Path file) {
    Background.await(
            "Reading " + file.getFileName(),
            "The extract cannot be used",
            cancellation -> ScenarioRoads.link(Extract.open(file, cancellation)))
        .filter(
            found ->
                found.getDigest().equals(session.study().getRoads().getDigest())
                    || acceptsAnother(file))
        .ifPresent(
            found ->
                session
                    .document()
                    .edit("Find the extract")
                    .set(session.study(), Literals.STUDY__ROADS, found)
                    .run());
  }

  private static boolean acceptsAnother(Path file) {
    return Dialogs.ask(
            "Another extract",
            file.getFileName()
                + " is not the extract that the study was made with. With it, the results on roads"
                + " go out of date, and must be solved again.",
            "&Use it",
            "Cancel")
        == 0;
  }
}
