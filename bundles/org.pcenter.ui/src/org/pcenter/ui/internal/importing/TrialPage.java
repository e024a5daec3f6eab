package org.pcenter.ui.internal.importing;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.Words;
import org.pcenter.io.Source;

/** A page that reads the files again after each choice, and shows what that would give. */
abstract class TrialPage extends ImportPage {
  private final Supplier<TrialImport> trials;
  private ProgressStrip<Trial> progress;
  private Trial trial = Trial.failed("");

  TrialPage(String title, ImportChoices choices, Supplier<TrialImport> trials) {
    super(title, choices);
    this.trials = trials;
  }

  abstract void show(Trial outcome);

  /** Returns the last outcome. It is that of the present choices if the page is complete. */
  final Trial trial() {
    return trial;
  }

  final void addProgress(Composite page) {
    progress =
        new ProgressStrip<>(
            page, this::finish, reason -> finish(Trial.failed(reason)), () -> change(() -> {}));
  }

  /** Makes a choice, and reads the files with it. */
  final void change(Runnable choice) {
    choice.run();
    setPageComplete(false);
    setErrorMessage(null);
    progress.start(trials.get());
  }

  @Override
  final void leave() {
    progress.cancel();
  }

  /** Returns a trial's report without flags and folders, which say nothing here. */
  final String report(Trial outcome) {
    String text = Words.withoutFlags(outcome.report());
    for (Path file :
        Stream.concat(
                choices.allSources().values().stream().map(Source::file),
                choices.extract().stream())
            .toList()) {
      text = text.replace(file.toString(), String.valueOf(file.getFileName()));
    }
    return text;
  }

  /** Shows the outcome of the present choices. */
  final void finish(Trial outcome) {
    trial = outcome;
    show(outcome);
    setPageComplete(outcome.study() != null);
  }
}
