package org.pcenter.ui.internal.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcenter.io.Source;
import org.pcenter.io.merge.MergeChoices;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.TravelMode;
import org.pcenter.osm.Extract;

/** What the user has chosen in the import wizard so far. Only the UI thread touches it. */
final class ImportChoices {
  /** The files that were named, with what has been said about them. */
  final Map<Part, Source> sources = new EnumMap<>(Part.class);

  /** The parts whose file is as it was named, and so is read as the study's last one was. */
  final Set<Part> untouched = EnumSet.noneOf(Part.class);

  /** For each part that comes from the extract, its tag. */
  final Map<Part, String> tags = new EnumMap<>(Part.class);

  Path roads;

  /** With an extract; null leaves it as it is, and so for the next. */
  DistanceKind distance;

  Placement placement;
  TravelMode travel = TravelMode.CAR;
  String maxSnap = "";
  String coordinateSystem = "";
  String unit = "";
  String noRoute = "";
  String mergeWithin = "";
  boolean directed;
  boolean skipBadRows;
  boolean merge = true;
  MergeChoices conflicts = MergeChoices.KEEP_STUDY;

  static String title(Part part) {
    return switch (part) {
      case DEMAND -> "Demand points";
      case SITES -> "Candidate sites";
      case EXISTING -> "Existing facilities";
      case MATRIX -> "Travel matrix";
      case NETWORK -> "Network of edges";
    };
  }

  /** Returns the extract: the one that was named for the roads, or else for the demand. */
  Optional<Path> extract() {
    return Optional.ofNullable(roads).or(() -> file(Part.DEMAND).filter(ImportChoices::isExtract));
  }

  /** Returns whether a part comes from a file of its own, and so not by a tag. */
  boolean hasOwnFile(Part part) {
    return file(part).filter(file -> !extract().equals(Optional.of(file))).isPresent();
  }

  /** Returns what each part is read from. */
  Map<Part, Source> allSources() {
    Map<Part, Source> all = new EnumMap<>(Part.class);
    sources.keySet().stream()
        .filter(part -> hasOwnFile(part) || !Part.PLACES.contains(part))
        .forEach(part -> all.put(part, sources.get(part)));
    extract()
        .ifPresent(
            file ->
                tags.forEach(
                    (part, tag) ->
                        all.putIfAbsent(
                            part,
                            new Source(file, new TableOptions(tag, null, null, 0), Map.of()))));
    return all;
  }

  private Optional<Path> file(Part part) {
    return Optional.ofNullable(sources.get(part)).map(Source::file);
  }

  private static boolean isExtract(Path file) {
    return Files.isRegularFile(file) && Files.isReadable(file) && Extract.isExtract(file);
  }
}
