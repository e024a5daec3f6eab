package org.pcenter.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.BadRows;
import org.pcenter.model.study.ImportWarning;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** What a study remembers of an import: how its files were read, and the doubts about them. */
final class ImportRecord {
  private final ImportRequest request;
  private final OpenTables tables;
  private final ImportLog log;
  private final Map<Part, SourceFile> files = new EnumMap<>(Part.class);

  ImportRecord(ImportRequest request, OpenTables tables, ImportLog log) {
    this.request = request;
    this.tables = tables;
    this.log = log;
  }

  /** Returns the record of a part's file, which {@link #keepFiles} completes. */
  SourceFile file(Part part) {
    return files.computeIfAbsent(part, any -> StudyFactory.eINSTANCE.createSourceFile());
  }

  /** Warns, for each file, of the bad rows that are left out. */
  void skipped() {
    BadRows badRows = log.badRows();
    log.note("Skipped " + Words.count(badRows.count(), "bad row") + ":\n" + badRows.describe());
    List<Part> read = Arrays.stream(Part.values()).filter(tables::has).toList();
    Map<String, Long> others = new LinkedHashMap<>();
    badRows
        .byFile()
        .forEach(
            (file, bad) -> {
              Optional<Part> part =
                  read.stream().filter(any -> tables.get(any).name().equals(file)).findFirst();
              part.ifPresentOrElse(
                  own ->
                      log.warn(
                          own,
                          file
                              + ": the answer leaves out "
                              + Words.count(bad.count(), "bad row")
                              + (bad.count() > 1 ? ", the first being " : ", ")
                              + bad.first()
                              + ". "
                              + (badRows.cures().isEmpty()
                                  ? "Mend the file and import it again."
                                  : String.join(" ", badRows.cures()))),
                  () -> others.put(file, bad.count()));
            });
    if (!others.isEmpty()) {
      log.warn(
          read.get(0),
          "The answer leaves out "
              + Words.count(others.values().stream().mapToLong(Long::longValue).sum(), "place")
              + " of the study that the new distances lack. Add them there, and import the places"
              + " again.");
    }
  }

  /** Replaces the record of each part that was read. */
  void keepFiles(Study study) {
    study.getFiles().removeIf(file -> replaced().contains(file.getPart()));
    for (Part part : request.sources.keySet()) {
      if (tables.has(part)) {
        SourceFiles.describe(file(part), part, request, tables);
        study.getFiles().add(file(part));
      }
    }
  }

  /** Adds the notes, and replaces the warnings on each part that was read. */
  void keepIn(Study study) {
    study
        .getSources()
        .addAll(log.notes().stream().map(note -> storable(Words.withoutFlags(note))).toList());
    study.getWarnings().removeIf(warning -> replaced().contains(warning.getPart()));
    log.warnings()
        .forEach(
            (part, messages) ->
                messages.forEach(
                    message -> {
                      ImportWarning warning = StudyFactory.eINSTANCE.createImportWarning();
                      warning.setPart(part.name());
                      Path file =
                          request.sources.containsKey(part)
                              ? request.sources.get(part).file()
                              : null;
                      warning.setMessage(
                          storable(
                              file == null
                                  ? message
                                  : message.replace(
                                      file.toString(), String.valueOf(file.getFileName()))));
                      study.getWarnings().add(warning);
                    }));
  }

  private Set<String> replaced() {
    Stream<Part> distances =
        tables.has(Part.MATRIX) || tables.has(Part.NETWORK)
            ? Stream.of(Part.MATRIX, Part.NETWORK)
            : Stream.empty();
    return Stream.concat(request.sources.keySet().stream(), distances)
        .map(Part::name)
        .collect(Collectors.toSet());
  }

  private static String storable(String text) {
    return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\ufffe\\uffff&&[^\\n]]", " ");
  }
}
