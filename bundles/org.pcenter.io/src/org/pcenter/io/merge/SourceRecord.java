package org.pcenter.io.merge;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.pcenter.core.Point;
import org.pcenter.io.roles.Part;
import org.pcenter.model.ImportedPlaces;
import org.pcenter.model.Studies;
import org.pcenter.model.packed.PackedPlaces;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage.Literals;

/** What a study knows of the file that a part came from. A study of format 1 knows nothing. */
public final class SourceRecord {
  private SourceRecord() {}

  /** Returns the record of a part's file. */
  public static Optional<SourceFile> find(Study study, Part part) {
    return study.getFiles().stream().filter(file -> file.getPart().equals(part.name())).findFirst();
  }

  /** Returns the names of a part's other columns. */
  public static List<String> otherColumns(Study study, Part part) {
    return find(study, part).<List<String>>map(SourceFile::getOtherColumns).orElse(List.of());
  }

  /** Moves the recorded places along with the study's, so that they do not seem edited. */
  public static void convert(Study study, UnaryOperator<Point> conversion) {
    for (Part part : Part.PLACES) {
      places(study, part)
          .ifPresent(
              places -> {
                places.stream()
                    .filter(place -> Studies.location(place) != null)
                    .forEach(place -> Field.move(place, conversion.apply(Studies.location(place))));
                find(study, part).orElseThrow().setPlaces(PackedPlaces.of(places));
              });
    }
  }

  /** Returns a part's places as its file had them. */
  static Optional<List<Place>> places(Study study, Part part) {
    return find(study, part).flatMap(file -> ImportedPlaces.restore(file, kind(part)));
  }

  static EClass kind(Part part) {
    return part == Part.DEMAND
        ? Literals.DEMAND_POINT
        : part == Part.SITES ? Literals.SITE : Literals.EXISTING_FACILITY;
  }
}
