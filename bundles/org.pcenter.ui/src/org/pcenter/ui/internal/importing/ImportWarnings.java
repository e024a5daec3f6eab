package org.pcenter.ui.internal.importing;

import java.util.List;
import org.pcenter.core.Words;
import org.pcenter.model.study.ImportWarning;
import org.pcenter.model.study.Study;
import org.pcenter.ui.internal.session.Session;

/** The warnings on how files were read, which no mending of the data makes go. */
public final class ImportWarnings {
  private ImportWarnings() {}

  /** Returns whether a message, as the window shows it, is such a warning. */
  public static boolean canDismiss(Study study, String message) {
    return !find(study, message).isEmpty();
  }

  /** Makes a warning a mere note on the study's sources, as one step for Undo. */
  public static void dismiss(Session session, String message) {
    Study study = session.study();
    List<ImportWarning> warnings = find(study, message);
    if (!warnings.isEmpty()) {
      session
          .document()
          .edit("Dismiss warning")
          .remove(study.getWarnings(), warnings)
          .add(
              study.getSources(),
              List.of("Dismissed warning: " + Words.withoutFlags(warnings.get(0).getMessage())))
          .run();
    }
  }

  /** A text box on Windows has its own line ends. */
  private static List<ImportWarning> find(Study study, String message) {
    return study.getWarnings().stream()
        .filter(
            warning ->
                Words.withoutFlags(warning.getMessage()).equals(message.replace("\r\n", "\n")))
        .toList();
  }
}
