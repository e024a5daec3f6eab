package org.pcenter.map.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.map.projection.PlaceKind;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;

/**
 * The texts beside sites and demand points, those that matter most first.
 *
 * @param asked whether the user chose them; otherwise they wait for a zoom that leaves few in view
 */
public record PlaceLabels(List<Label> labels, boolean asked) {
  public static final PlaceLabels NONE = new PlaceLabels(List.of(), false);

  /** Choices that are not kept columns. */
  public static final String NAME = "name";

  public static final String ID = "id";
  public static final String NOTHING = "none";

  /** A text at a projected position. */
  public record Label(PlaceKind kind, String text, double east, double north) {}

  /** Returns what a study's places can be labelled by. */
  public static List<String> choices(Study study) {
    return Stream.of(
            List.of(NAME, ID),
            OtherColumns.ofSites(study).names(),
            OtherColumns.ofDemand(study).names(),
            List.of(NOTHING))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Labels places by one of the {@link #choices}; by their names for an empty text. */
  public static PlaceLabels of(ProjectedStudy projected, String choice) {
    List<Label> labels = new ArrayList<>();
    for (PlaceKind kind :
        projected.hosts() == PlaceKind.SITES
            ? List.of(PlaceKind.SITES, PlaceKind.DEMAND)
            : List.of(PlaceKind.DEMAND)) {
      List<? extends Place> places = kind.of(projected.study);
      double[] at = projected.positions.get(kind);
      Function<Place, String> text =
          reader(
              kind == PlaceKind.SITES
                  ? OtherColumns.ofSites(projected.study)
                  : OtherColumns.ofDemand(projected.study),
              choice);
      IntStream.range(0, places.size())
          .filter(row -> !text.apply(places.get(row)).isBlank())
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  row -> places.get(row) instanceof DemandPoint point ? -point.getPopulation() : 0))
          .forEach(
              row ->
                  labels.add(
                      new Label(kind, text.apply(places.get(row)), at[2 * row], at[2 * row + 1])));
    }
    return new PlaceLabels(List.copyOf(labels), !choice.isEmpty());
  }

  private static Function<Place, String> reader(OtherColumns columns, String choice) {
    return switch (choice.toLowerCase(Locale.ROOT)) {
      case "", NAME -> Place::getName;
      case ID -> Place::getId;
      case NOTHING -> place -> "";
      default -> columns.reader(choice).orElse(place -> "");
    };
  }
}
