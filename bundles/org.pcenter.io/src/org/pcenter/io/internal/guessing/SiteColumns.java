package org.pcenter.io.internal.guessing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;

/** Decides which columns of a wide matrix are sites, and which describe the demand point. */
public final class SiteColumns {
  private static final Set<String> ATTRIBUTES =
      Names.set(
          "population pop households residents inhabitants einwohner weight alpha load demand"
              + " patients calls incidents count capacity objectid oid fid gid index shapelength"
              + " shapeleng shapearea area density zip zipcode postcode easting northing xcoord"
              + " ycoord pointx pointy total sum mean average avg median min minimum max maximum"
              + " nearest closest rank");
  private static final Pattern ATTRIBUTE_FORM =
      Pattern.compile(
          "(population|pop|totalpop|totalpopulation)\\d*|unnamed\\d+|(min|max|mean|avg|nearest|closest)(time|dist|distance|minutes|cost)");

  private SiteColumns() {}

  /**
   * Returns the columns of distances.
   *
   * @param isCost whether a cell is a distance or says that there is none
   */
  public static List<Integer> of(
      Table table,
      Columns columns,
      KnownPlaces demand,
      KnownPlaces sites,
      Predicate<String> isCost,
      ImportLog log) {
    Map<Boolean, List<Integer>> byWords =
        IntStream.range(MatrixColumns.hasRowNumbers(table) ? 1 : 0, table.header().size())
            .filter(column -> column != columns.of(Role.DEMAND))
            .boxed()
            .collect(Collectors.partitioningBy(column -> holdsWords(table, column, isCost)));
    List<Integer> numbers = byWords.get(false);
    List<Integer> suspects =
        numbers.stream().filter(column -> isAttribute(table, column, demand)).toList();
    Set<String> listed = suspects.isEmpty() ? Set.of() : sites.among(names(table, suspects));
    Set<String> points = suspects.isEmpty() ? Set.of() : demand.among(names(table, suspects));
    List<Integer> attributes =
        suspects.size() == numbers.size()
            ? List.of()
            : suspects.stream()
                .filter(
                    column ->
                        !listed.contains(table.header().get(column))
                            && !points.contains(table.header().get(column)))
                .toList();
    List<Integer> kept = numbers.stream().filter(column -> !attributes.contains(column)).toList();
    if (!byWords.get(true).isEmpty()) {
      log.note(
          table.name()
              + ": not used, as it holds words and no distance: "
              + named(table, byWords.get(true))
              + ".");
    }
    if (!attributes.isEmpty()) {
      log.note(
          table.name()
              + ": not used, as it describes the demand point: "
              + named(table, attributes)
              + ". To use such a name for a site, list the sites (--sites FILE).");
    }
    if (sites.isEmpty() && table.hasHeaderRow()) {
      warnOfOddNames(table, kept, log);
    }
    return kept;
  }

  /**
   * Returns whether a column is a label, such as a name: it has text, and no cell is a distance.
   */
  private static boolean holdsWords(Table table, int column, Predicate<String> isCost) {
    List<String> texts = table.filled(column).stream().filter(isCost.negate()).toList();
    return texts.size() > 1 && texts.stream().allMatch(text -> Character.isLetter(text.charAt(0)));
  }

  /** Stations are called North and East, and made-up sites x and y, so those need more evidence. */
  private static boolean isAttribute(Table table, int column, KnownPlaces demand) {
    String name = table.header().get(column);
    String joined = Names.joined(name);
    return !name.isEmpty()
        && (ATTRIBUTES.contains(joined)
            || ATTRIBUTE_FORM.matcher(joined).matches()
            || Role.LON.isNamedBy(name)
            || Role.LAT.isNamedBy(name)
            || demand.hasColumn(name, table));
  }

  /** Among S1, S2 and S3, a column called otherwise is probably no site. */
  private static void warnOfOddNames(Table table, List<Integer> kept, ImportLog log) {
    Map<String, Set<Integer>> byForm =
        kept.stream()
            .collect(
                Collectors.groupingBy(
                    column -> table.header().get(column).replaceAll("\\d+", "0"),
                    LinkedHashMap::new,
                    Collectors.toCollection(LinkedHashSet::new)));
    Set<Integer> usual =
        byForm.values().stream().max(Comparator.comparingInt(Set::size)).orElse(Set.of());
    List<Integer> odd =
        kept.stream()
            .filter(
                column ->
                    !usual.contains(column)
                        && (!table.header().get(column).matches(".*\\d.*")
                            || table.header().get(column).matches(".*(19|20)\\d\\d.*")))
            .toList();
    if (usual.size() > 1 && !odd.isEmpty() && odd.size() <= usual.size()) {
      log.warn(
          Part.MATRIX,
          table.name()
              + ": "
              + named(table, odd)
              + (odd.size() == 1 ? " is" : " are")
              + " read as the distances to a site, though named unlike "
              + table.columnName(usual.iterator().next())
              + " and the others. If that is wrong, list the sites (--sites FILE).");
    }
  }

  private static Set<String> names(Table table, List<Integer> columns) {
    return columns.stream().map(table.header()::get).collect(Collectors.toSet());
  }

  private static String named(Table table, List<Integer> columns) {
    return Words.named("column", columns.stream().map(table::columnName).toList());
  }
}
