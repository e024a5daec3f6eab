package org.pcenter.planning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;

class DiagnosisTest {
  private static final int PLACES = 200;

  private final Set<Integer> askedSites = new HashSet<>();

  /** On roads, each site that is asked about costs a search. */
  @Test
  void asksAboutOneSiteOnEachIsland() {
    assertThat(Diagnosis.findObstacle(withIsland(50, 1))).isEmpty();
    assertThat(askedSites).hasSize(2);
  }

  @Test
  void aSiteCountsOnceForAPoint() {
    assertThat(Diagnosis.findObstacle(withIsland(2, 2))).isEmpty();
    assertThat(Diagnosis.findObstacle(withIsland(2, 3)).orElseThrow()).contains("198 and 199");
  }

  /** Returns points that are the sites too, of which the last ones are on an island. */
  private Problem withIsland(int size, int alpha) {
    Point nowhere = new Point(0, 0);
    List<String> ids = IntStream.range(0, PLACES).mapToObj(String::valueOf).toList();
    DistanceTable table =
        new DistanceTable() {
          @Override
          public double toSite(int point, int site) {
            askedSites.add(site);
            return (point < PLACES - size) == (site < PLACES - size) ? 1 : Double.POSITIVE_INFINITY;
          }

          @Override
          public double toExisting(int point, int existing) {
            throw new AssertionError("There is none");
          }
        };
    return Problem.builder(
            ids.stream().map(id -> new DemandPoint(id, nowhere, alpha, 1, 1)).toList())
        .sites(ids.stream().map(id -> new Site(id, nowhere, Site.Status.CANDIDATE, 1)).toList())
        .table(table)
        .p(6)
        .build();
  }
}
