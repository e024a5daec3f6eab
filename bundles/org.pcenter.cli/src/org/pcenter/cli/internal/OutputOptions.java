package org.pcenter.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.io.export.CsvExport;
import org.pcenter.io.export.GeoJsonExport;
import org.pcenter.model.AtomicFile;
import org.pcenter.model.FileFaults;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Progress;
import org.pcenter.planning.ProofFile;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.Review;
import org.pcenter.report.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name files to write. */
final class OutputOptions {
  @Option(names = "--report", paramLabel = "OUT.xlsx", description = "Write an Excel report.")
  Path report;

  @Mixin final MapOptions map = new MapOptions();

  @Option(names = "--geojson", paramLabel = "OUT", description = "Write the plan as GeoJSON.")
  Path geoJson;

  @Option(names = "--csv", paramLabel = "OUT", description = "Write the assignments as CSV.")
  Path assignments;

  @Option(
      names = "--facilities-csv",
      paramLabel = "OUT",
      description = "Write the facilities as CSV.")
  Path facilities;

  @Option(
      names = "--proof",
      paramLabel = "OUT.lp",
      description = "Write a small model with which any integer solver can confirm the radius.")
  Path proof;

  @Option(
      names = "--save",
      paramLabel = "OUT.pcenter",
      description = "Save the study with its result.")
  Path study;

  /** Returns the files to write, the study last. */
  List<Path> files() {
    return Stream.of(report, map.file, proof, geoJson, assignments, facilities, study)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Refuses, before any solving, files that cannot be written or would destroy an input. */
  void check(InputOptions input) {
    map.check();
    List<Path> inputs = Stream.concat(input.files().stream(), map.inputs().stream()).toList();
    List<Path> outputs = files();
    for (int k = 0; k < outputs.size(); k++) {
      Path output = outputs.get(k);
      boolean resaves =
          study != null
              && k == outputs.size() - 1
              && isSame(output, input.input)
              && StudyFile.isStudy(output);
      requireApart(output, resaves ? List.of() : inputs);
      requireApart(output, outputs.subList(0, k));
    }
  }

  /** Refuses a file that cannot be written, or that is one of some others. */
  static void requireApart(Path output, List<Path> others) {
    if (others.stream().anyMatch(other -> isSame(output, other))) {
      throw new InputException(
          output
              + " is named twice, and writing it would lose what it holds. Choose another name.");
    }
    AtomicFile.requireWritable(output);
  }

  /** Writes each file that was asked for, also if another fails, and then reports the failures. */
  void write(Review review, Terminal terminal) {
    write(review, Optional.empty(), terminal);
  }

  /** Writes the files, with the alternatives in the report. */
  void write(Review review, Optional<Alternatives> alternatives, Terminal terminal) {
    Scenario scenario = review.scenario();
    List<String> failures = new ArrayList<>();
    BiConsumer<Path, Consumer<Path>> attempt =
        (file, writer) -> {
          try {
            if (file != null) {
              writer.accept(file);
              terminal.say("Wrote " + file);
            }
          } catch (InputException e) {
            failures.add(e.getMessage());
          }
        };
    attempt.accept(study, file -> StudyFile.save(Studies.of(scenario), file));
    attempt.accept(proof, file -> ProofFile.write(review.result(), review.unit(), file));
    // Ctrl-C has ended the search; it must not end the report on that search too.
    attempt.accept(report, file -> Report.write(review, alternatives, file, Progress.NONE));
    attempt.accept(map.file, file -> map.write(review, terminal));
    review
        .result()
        .plan()
        .ifPresentOrElse(
            plan -> {
              IntFunction<String> names = review.names()::name;
              attempt.accept(
                  geoJson,
                  file -> {
                    GeoJsonExport.write(plan, scenario, names, file);
                    GeoJsonExport.warning(Studies.of(scenario)).ifPresent(terminal::warn);
                  });
              attempt.accept(
                  assignments, file -> CsvExport.writeAssignments(plan, scenario, names, file));
              attempt.accept(
                  facilities, file -> CsvExport.writeFacilities(plan, scenario, names, file));
            },
            () ->
                Stream.of(geoJson, assignments, facilities)
                    .filter(Objects::nonNull)
                    .forEach(file -> terminal.say("There is no plan to write to " + file)));
    if (!failures.isEmpty()) {
      throw new InputException(String.join("\n", failures));
    }
  }

  private static boolean isSame(Path a, Path b) {
    try {
      boolean bothExist = Files.exists(a) && Files.exists(b);
      return bothExist
          ? Files.isSameFile(a, b)
          : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw FileFaults.reading(a, e);
    }
  }
}
