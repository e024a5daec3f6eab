package org.pcenter.io.internal.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.internal.geometry.FeatureRow;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.ChoiceNeededException;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;
import org.pcenter.osm.Extract;
import org.pcenter.osm.Gazetteer;
import org.pcenter.osm.TagFilter;
import org.pcenter.osm.TaggedPlaces;

/** The places of an extract that have a tag, which stands where other formats have a sheet. */
public final class ExtractSource implements RowSource {

  private static final List<String> ATTRIBUTES = List.of("id", "name", "address", "tag");
  private static final int MOST_HINTS = 3;

  private final TagFilter filter;
  private final TaggedPlaces found;

  /** For stations only: buildings are too many to need names. */
  private final Optional<Gazetteer> names;

  private final List<String> warnings = new ArrayList<>();

  /** Finds the places; the tag may be null for the demand, which is then the buildings. */
  public ExtractSource(Path file, String tag, Part part, Cancellation cancellation) {
    String flag =
        switch (part) {
          case DEMAND -> "(--demand-tag KEY=VALUE)";
          case SITES -> "(--site-tag KEY=VALUE)";
          case EXISTING -> "(--existing-tag KEY=VALUE)";
          case MATRIX, NETWORK ->
              throw new InputException(
                  file
                      + " is an OpenStreetMap extract, not a table of distances. Give it as the"
                      + " roads (--roads FILE).");
        };
    Extract extract = Extract.open(file, cancellation);
    if (tag == null && part != Part.DEMAND) {
      throw new ChoiceNeededException(
          file + " is a whole map. Say which tag a " + part.noun() + " has in it " + flag + ".",
          TagFilter.USUAL);
    }
    filter = new TagFilter(tag == null ? TagFilter.BUILDINGS : tag);
    found = TaggedPlaces.of(extract, filter, cancellation);
    if (found.places().isEmpty()) {
      throw new ChoiceNeededException(
          file
              + " has nothing that is tagged "
              + filter
              + "."
              + hints(extract, cancellation)
              + " Choose another tag "
              + flag
              + ".",
          TagFilter.USUAL);
    }
    names =
        part == Part.EXISTING ? Optional.of(Gazetteer.of(extract, cancellation)) : Optional.empty();
    for (TagFilter one :
        filter.alternatives().size() > 1 ? filter.alternatives() : List.<TagFilter>of()) {
      if (TaggedPlaces.of(extract, one, cancellation).places().isEmpty()) {
        warnings.add("nothing is tagged " + one + ". Check its spelling " + flag + ".");
      }
    }
  }

  /** Returns "Fire station near Reedham", which says more on a map than the element's number. */
  private String madeName(TaggedPlaces.Place place) {
    String kind = place.tag().replaceFirst("=yes$", "").replaceFirst(".*=", "").replace('_', ' ');
    return names
        .filter(any -> !kind.isEmpty())
        .flatMap(gazetteer -> gazetteer.describeBriefly(place.position()))
        .map(
            where ->
                kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1) + " " + where)
        .orElse("");
  }

  /** Names the values of the key that share the longest start with the one that was asked for. */
  private String hints(Extract extract, Cancellation cancellation) {
    String asked = filter.toString().toLowerCase(Locale.ROOT);
    Map<String, Integer> counts =
        TaggedPlaces.counts(extract, Set.of(filter.key().toLowerCase(Locale.ROOT)), cancellation);
    List<String> likeliest =
        counts.keySet().stream()
            .sorted(
                Comparator.comparingInt(
                    tag -> -Arrays.mismatch(tag.toCharArray(), (asked + "\0").toCharArray())))
            .limit(MOST_HINTS)
            .map(tag -> tag + " (" + counts.get(tag) + ")")
            .toList();
    return likeliest.isEmpty() ? "" : " It has " + Words.all(likeliest) + ".";
  }

  @Override
  public void read(Predicate<Row> visitor) {
    long number = 0;
    for (TaggedPlaces.Place place : found.places()) {
      FeatureRow row = new FeatureRow(++number, 2 + ATTRIBUTES.size());
      row.text(2, place.id());
      row.text(3, place.name().isEmpty() ? madeName(place) : place.name());
      row.text(4, place.address());
      row.text(5, place.tag());
      if (!visitor.test(row.at(place.position()))) {
        return;
      }
    }
  }

  @Override
  public Optional<List<String>> header() {
    return Optional.of(Stream.concat(FeatureRow.POSITION.stream(), ATTRIBUTES.stream()).toList());
  }

  @Override
  public long mostRows() {
    return found.places().size();
  }

  @Override
  public String rowNoun() {
    return "place";
  }

  @Override
  public String sheetNoun() {
    return "tag";
  }

  @Override
  public Optional<String> sheet() {
    return Optional.of(filter.toString());
  }

  @Override
  public List<String> sheets() {
    return Stream.concat(TagFilter.USUAL.stream(), Stream.of(filter.toString()))
        .distinct()
        .toList();
  }

  @Override
  public Optional<String> coordinateSystem() {
    return Optional.of("EPSG:4326");
  }

  @Override
  public List<String> notes() {
    return found.doubles() == 0
        ? List.of()
        : List.of(
            "a place that is mapped more than once counts once, which leaves out "
                + Words.count(found.doubles(), "element")
                + ".");
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
