package org.pcenter.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pcenter.core.InputException;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.merge.MergeChoices;
import org.pcenter.io.roles.Part;
import picocli.CommandLine.Option;

/** The options that bring an updated file into a study. */
final class UpdateOptions {
  @Option(
      names = "--demand",
      paramLabel = "FILE",
      description = "New demand points for a study as INPUT.")
  Path demand;

  @Option(
      names = "--merge",
      description =
          "Merge the files of places into the study, read as last time, and keep its edits."
              + " Default: they replace its places.")
  boolean merge;

  @Option(
      names = "--on-conflict",
      paramLabel = "study|file",
      description = "With --merge, who wins where both have changed. Default: study.")
  String onConflict;

  /** Returns the file of demand points, or null. */
  Path demandFile(Path input, boolean isStudy) {
    if (!isStudy && (demand != null || merge)) {
      throw new InputException(
          (merge ? "--merge" : "--demand")
              + " updates a study, but "
              + input
              + " is not one. Give the study as INPUT, and its new points after it (--demand"
              + " FILE).");
    }
    return isStudy ? demand : input;
  }

  /** Has a request merge its files, if that is asked for. */
  ImportRequest applyTo(ImportRequest request, Map<Part, Path> places) {
    if (onConflict != null && !List.of("study", "file").contains(onConflict)) {
      throw new InputException("--on-conflict must be study or file, not \"" + onConflict + "\".");
    }
    if (!merge) {
      if (onConflict != null) {
        throw new InputException("--on-conflict applies to a merge (--merge).");
      }
      return request;
    }
    if (places.values().stream().allMatch(Objects::isNull)) {
      throw new InputException(
          "There is no file of places to merge (--demand FILE, --sites FILE or --existing FILE).");
    }
    Arrays.stream(Part.values()).forEach(request::recall);
    return request.merge(
        "file".equals(onConflict) ? MergeChoices.TAKE_FILE : MergeChoices.KEEP_STUDY, false);
  }
}
