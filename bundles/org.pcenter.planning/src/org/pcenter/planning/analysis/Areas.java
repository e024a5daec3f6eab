package org.pcenter.planning.analysis;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** Groups a scenario's demand by a column of its file. */
public final class Areas {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 20;

  private Areas() {}

  /** Returns the columns that the demand can be grouped by. */
  public static List<String> columns(Study study) {
    return OtherColumns.ofDemand(study).allNames();
  }

  /**
   * Makes a scenario group by a column, named in any letter case, or by none for an empty name.
   *
   * @throws InputException if the demand has no such column
   */
  public static void groupBy(Scenario scenario, String column) {
    Study study = Studies.of(scenario);
    scenario.setAreaColumn(
        column.isEmpty()
            ? ""
            : OtherColumns.ofDemand(study)
                .find(column)
                .orElseThrow(() -> noSuchColumn(study, column)));
  }

  private static InputException noSuchColumn(Study study, String column) {
    return new InputException(
        "The demand has no column \""
            + column
            + "\" to group by. "
            + (columns(study).isEmpty()
                ? "The study keeps none of its file's columns; import that file again."
                : "It has " + Words.all(columns(study)) + " (--by COLUMN)."));
  }

  /** Returns the areas by name, with the blank one last; none unless the column is still there. */
  static List<Area> of(Review review) {
    Study study = Studies.of(review.scenario());
    String column = review.scenario().getAreaColumn();
    Function<Place, String> reader =
        column.isEmpty() ? null : OtherColumns.ofDemand(study).reader(column).orElse(null);
    if (reader == null) {
      return List.of();
    }
    Collator collator = Collator.getInstance(Locale.ROOT);
    return IntStream.range(0, study.getDemand().size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> reader.apply(study.getDemand().get(i)).strip(),
                TreeMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            group ->
                Map.entry(
                    collator.getCollationKey(padded(group.getKey())),
                    area(review, group.getKey(), group.getValue())))
        .sorted(
            Comparator.comparing(
                    (Map.Entry<CollationKey, Area> it) -> it.getValue().name().isEmpty())
                .thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Puts Ward 2 before Ward 10. */
  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(
            digits ->
                "0".repeat(Math.max(0, PADDED_DIGITS - digits.group().length())) + digits.group());
  }

  private static Area area(Review review, String name, List<Integer> members) {
    int[] points = members.stream().mapToInt(i -> i).toArray();
    Function<CheckedPlan, Statistics> measure =
        plan -> Statistics.ofPart(plan, points, review::population);
    return new Area(
        name,
        members,
        Arrays.stream(points).mapToDouble(review::population).sum(),
        review.result().plan().map(measure),
        review.todaysPlan().map(measure),
        review.gains().map(gains -> gains.betterOff(Arrays.stream(points))).orElse(Double.NaN),
        review.gains().map(gains -> gains.worseOff(Arrays.stream(points))).orElse(Double.NaN));
  }
}
