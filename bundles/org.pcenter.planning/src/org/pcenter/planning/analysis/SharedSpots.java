package org.pcenter.planning.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;

/**
 * New facilities that stand with another under backup cover. That is often the best answer to the
 * question as asked, but one fire or flood would take both.
 *
 * @param sentence says so, and offers the cure
 * @param separation one that parts them, in the scenario's unit for it; none without coordinates,
 *     where a limit of one for each site is the cure
 */
public record SharedSpots(String sentence, OptionalDouble separation) {
  /** The separation on offer, as a part of the mean straight line to the nearest facility. */
  private static final double OFFER = 0.5;

  /** The part of that offer within which two facilities count as being on one spot. */
  private static final double SAME_SPOT = 0.02;

  /**
   * Returns the spots that a plan shares, unless it has no backup cover or a separation already.
   */
  public static Optional<SharedSpots> of(Review review) {
    CheckedPlan plan = review.result().plan().orElse(null);
    if (plan == null
        || !review.hasBackup()
        || review.isOutOfDate()
        || plan.problem().minSeparation() > 0) {
      return Optional.empty();
    }
    OptionalDouble offer = offer(plan);
    List<String> groups = groups(plan, review.names(), SAME_SPOT * offer.orElse(0));
    if (groups.isEmpty()) {
      return Optional.empty();
    }
    String cure =
        offer.isPresent()
            ? "Keep facilities "
                + Words.number(offer.getAsDouble())
                + " "
                + Studies.separationUnit(review.scenario())
                + " apart to part them (--min-separation "
                + Words.number(offer.getAsDouble())
                + ")."
            : "Allow one facility for each site to part them (--max-per-site 1).";
    return Optional.of(
        new SharedSpots(
            groups.get(0)
                + " share a spot"
                + (groups.size() == 1
                    ? ""
                    : groups.size() == 2
                        ? ", as do " + groups.get(1)
                        : ", as do " + (groups.size() - 1) + " more groups")
                + ", so the loss of that place takes the backup too. "
                + cure,
            offer));
  }

  private static List<String> groups(CheckedPlan plan, FacilityNames names, double near) {
    List<OpenFacility> all = plan.facilities();
    List<String> groups = new ArrayList<>();
    BitSet listed = new BitSet();
    for (int f = 0; f < all.size(); f++) {
      OpenFacility facility = all.get(f);
      if (!facility.existing() && !listed.get(f)) {
        int[] together =
            IntStream.range(0, all.size())
                .filter(k -> isWith(plan.problem(), facility, all.get(k), near))
                .toArray();
        Arrays.stream(together).forEach(listed::set);
        if (together.length > 1) {
          groups.add(Words.list(Arrays.stream(together).mapToObj(names::name).toList()));
        }
      }
    }
    return groups;
  }

  private static boolean isWith(Problem problem, OpenFacility a, OpenFacility b, double near) {
    return (a.site() != null && a.site().equals(b.site()))
        || (a.location() != null
            && b.location() != null
            && problem.separation(a.location(), b.location()) <= near);
  }

  private static OptionalDouble offer(CheckedPlan plan) {
    Problem problem = plan.problem();
    if (Stream.of(
            problem.demand().stream().map(DemandPoint::location),
            problem.sites().stream().map(Site::location),
            plan.facilities().stream().map(OpenFacility::location))
        .anyMatch(locations -> locations.anyMatch(Objects::isNull))) {
      return OptionalDouble.empty();
    }
    double mean =
        IntStream.range(0, problem.demand().size())
            .filter(point -> plan.assignedCount(point) > 0)
            .mapToDouble(
                point ->
                    problem.separation(
                        problem.demand().get(point).location(),
                        plan.facilities().get(plan.assignedFacility(point, 0)).location()))
            .average()
            .orElse(0);
    return mean > 0
        ? OptionalDouble.of(
            BigDecimal.valueOf(OFFER * mean)
                .round(new MathContext(1, RoundingMode.DOWN))
                .doubleValue())
        : OptionalDouble.empty();
  }
}
