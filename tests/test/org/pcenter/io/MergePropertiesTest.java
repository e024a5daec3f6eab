package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pcenter.io.merge.Change;
import org.pcenter.io.merge.Change.Kind;
import org.pcenter.io.merge.MergeChoices;
import org.pcenter.io.roles.Part;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.testing.Scratch;

/** Random edits and random updates of a file, against the three-way rule itself. */
class MergePropertiesTest extends Scratch {
  private Study study;

  private List<Change> merge(String text, MergeChoices choices) {
    StudyImport reading =
        new StudyImport(
            new ImportRequest()
                .source(Part.DEMAND, Source.of(file("points.csv", text)))
                .merge(choices, true),
            study);
    reading.run();
    return reading.changes();
  }

  /** Each place is known here by its x, which neither side edits, whatever its id. */
  @Test
  void everyValueEndsAsTheThreeWayRuleSays() {
    for (int seed = 0; seed < 90; seed++) {
      Random random = new Random(seed);
      int idKind = seed % 3;
      study = StudyFactory.eINSTANCE.createStudy();
      Map<Integer, List<Integer>> base = vary(Map.of(), random, 0);
      merge(csv(base, idKind, random), MergeChoices.KEEP_STUDY);
      for (int round = 1; round <= 2; round++) {
        Map<Integer, List<Integer>> mine = vary(content(), random, 200 * round);
        edit(mine);
        Map<Integer, List<Integer>> theirs = vary(base, random, 200 * round + 100);
        boolean fileWins = random.nextBoolean();
        String text = csv(theirs, idKind, random);
        merge(text, new MergeChoices(fileWins, Set.of()));
        Map<Integer, List<Integer>> expected = expected(base, mine, theirs, fileWins);
        assertThat(content()).as("seed " + seed).isEqualTo(expected);
        assertThat(study.getDemand())
            .extracting(Place::getId)
            .as("seed " + seed)
            .doesNotHaveDuplicates();
        assertThat(merge(text, MergeChoices.TAKE_FILE))
            .as("seed " + seed)
            .allMatch(change -> change.kind() == Kind.KEPT);
        base = theirs;
      }
    }
  }

  private static Map<Integer, List<Integer>> expected(
      Map<Integer, List<Integer>> base,
      Map<Integer, List<Integer>> mine,
      Map<Integer, List<Integer>> theirs,
      boolean fileWins) {
    Map<Integer, List<Integer>> merged = new TreeMap<>();
    Stream.concat(mine.keySet().stream(), theirs.keySet().stream())
        .forEach(
            x -> {
              List<Integer> was = base.get(x);
              List<Integer> values =
                  was != null && mine.containsKey(x) && theirs.containsKey(x)
                      ? IntStream.range(0, 3)
                          .mapToObj(
                              k ->
                                  pick(
                                      was.get(k),
                                      mine.get(x).get(k),
                                      theirs.get(x).get(k),
                                      fileWins))
                          .toList()
                      : pick(was, mine.get(x), theirs.get(x), fileWins);
              merged.compute(x, (key, any) -> values);
            });
    return merged;
  }

  private static <T> T pick(T base, T mine, T theirs, boolean fileWins) {
    return Objects.equals(base, theirs)
        ? mine
        : Objects.equals(base, mine) || fileWins ? theirs : mine;
  }

  /** Drops and changes some places, but never the one at 0, and adds some from an x on. */
  private static Map<Integer, List<Integer>> vary(
      Map<Integer, List<Integer>> places, Random random, int from) {
    Map<Integer, List<Integer>> varied = new TreeMap<>();
    places.forEach(
        (x, values) -> {
          if (x == 0 || random.nextInt(6) > 0) {
            varied.put(
                x,
                values.stream()
                    .map(value -> random.nextInt(4) == 0 ? 1 + random.nextInt(3) : value)
                    .toList());
          }
        });
    IntStream.range(from, from + (from == 0 ? 8 : random.nextInt(3)))
        .forEach(x -> varied.put(x, random.ints(3, 1, 4).boxed().toList()));
    return varied;
  }

  /** The ids are the places' own, absent, or a count of the rows. */
  private static String csv(Map<Integer, List<Integer>> places, int idKind, Random random) {
    List<Integer> order = new ArrayList<>(places.keySet());
    Collections.shuffle(order, random);
    StringBuilder text =
        new StringBuilder((idKind == 1 ? "" : "id,") + "x,y,alpha,population,ward\n");
    for (int x : order) {
      text.append(idKind == 0 ? "p" + x + "," : idKind == 1 ? "" : (order.indexOf(x) + 1) + ",")
          .append(x)
          .append(",7");
      places.get(x).forEach(value -> text.append(',').append(value));
      text.append('\n');
    }
    return text.toString();
  }

  private Map<Integer, List<Integer>> content() {
    return study.getDemand().stream()
        .collect(
            Collectors.toMap(
                point -> point.getX().intValue(),
                point ->
                    List.of(
                        point.getAlpha(),
                        (int) point.getPopulation(),
                        Integer.valueOf(OtherColumns.cell(point, 0)))));
  }

  private void edit(Map<Integer, List<Integer>> wanted) {
    Set<Integer> present = content().keySet();
    study.getDemand().removeIf(point -> !wanted.containsKey(point.getX().intValue()));
    wanted.keySet().stream()
        .filter(x -> !present.contains(x))
        .forEach(
            x -> {
              DemandPoint point = StudyFactory.eINSTANCE.createDemandPoint();
              point.setId("D" + x);
              point.setX((double) x);
              point.setY(7.0);
              study.getDemand().add(point);
            });
    for (DemandPoint point : study.getDemand()) {
      List<Integer> values = wanted.get(point.getX().intValue());
      point.setAlpha(values.get(0));
      point.setPopulation(values.get(1));
      OtherColumns.ofDemand(study).set(point, "ward", values.get(2).toString());
    }
  }
}
