package org.pcenter.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.pcenter.core.Closures;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.algorithm.Feature;

/**
 * Adds a random objective, cap, delays and closures to a plain problem: the features of API level
 * 2. Where none of them is allowed, it draws no random number.
 */
final class RandomQuestions {
  private final Random random;
  private final Set<Feature> allowed;

  RandomQuestions(Random random, Set<Feature> allowed) {
    this.random = random;
    this.allowed = allowed;
  }

  /** Returns a large plain problem as it is, and under each allowed objective. */
  static List<Problem> hard(Problem plain, Set<Feature> allowed) {
    Problem.Builder builder =
        plain.toBuilder()
            .demand(
                plain.demand().stream()
                    .map(point -> with(point, 1, plain.isGeographic() ? 100 : 0.9))
                    .toList());
    List<Problem> problems = new ArrayList<>(List.of(plain));
    if (allowed.contains(Feature.SHARE)) {
      problems.add(builder.objective(Objective.radiusFor(0.9)).build());
    }
    if (allowed.contains(Feature.COVERAGE)) {
      problems.add(builder.objective(Objective.COVERAGE).build());
    }
    if (allowed.contains(Feature.MEAN) && !plain.isAnywhere()) {
      problems.add(builder.objective(Objective.MEAN).build());
    }
    return problems;
  }

  Problem askOf(Problem plain) {
    if (Feature.upTo(1).containsAll(allowed)) {
      return plain;
    }
    Problem problem = withObjective(withClosures(uses(Feature.DELAYS, 3) ? delayed(plain) : plain));
    if (problem.isAnywhere() && uses(Feature.LAND, 2)) {
      problem = RandomLand.addTo(problem, random);
    }
    return uses(Feature.MAX_RADIUS, 3) ? capped(problem) : problem;
  }

  /** The same delay everywhere, one for all new facilities, or one of each facility's own. */
  private Problem delayed(Problem problem) {
    int pattern = random.nextInt(3);
    double common = distance(problem) / 2;
    DoubleSupplier own = () -> common * random.nextInt(4) / 2;
    Problem.Builder builder = problem.toBuilder();
    if (!problem.isAnywhere()) {
      builder.sites(
          problem.sites().stream()
              .map(
                  site ->
                      new Site(
                          site.id(),
                          site.location(),
                          site.status(),
                          site.maxFacilities(),
                          site.capacity(),
                          pattern < 2 ? common : own.getAsDouble()))
              .toList());
    }
    return builder
        .delayAnywhere(common)
        .existing(
            problem.existing().stream()
                .map(facility -> with(facility, pattern < 1 ? common : own.getAsDouble(), false))
                .toList())
        .build();
  }

  private Problem withClosures(Problem problem) {
    List<ExistingFacility> existing =
        problem.existing().stream()
            .map(facility -> with(facility, facility.delay(), random.nextInt(6) == 0))
            .toList();
    int free = (int) existing.stream().filter(facility -> !facility.kept()).count();
    int cuts = uses(Feature.CLOSURES, 3) ? Math.min(free, 1 + random.nextInt(2)) : 0;
    int moves = uses(Feature.MOVES, 2) ? Math.min(free - cuts, 1 + random.nextInt(2)) : 0;
    return problem.toBuilder()
        .existing(existing)
        .closures(new Closures(moves, cuts))
        .p(Math.max(0, problem.p() - moves / 2))
        .build();
  }

  private Problem withObjective(Problem problem) {
    List<Objective> objectives = new ArrayList<>(List.of(Objective.RADIUS, Objective.RADIUS));
    double[] people = populations(problem.demand().size());
    if (allowed.contains(Feature.SHARE) && !problem.hasCapacities()) {
      objectives.add(Objective.radiusFor(share(people)));
    }
    if (allowed.contains(Feature.COVERAGE) && !problem.hasCapacities()) {
      objectives.add(Objective.COVERAGE);
    }
    if (allowed.contains(Feature.MEAN) && !problem.isAnywhere()) {
      objectives.add(Objective.MEAN);
    }
    Collections.shuffle(objectives, random);
    // Standards are drawn under every objective, as all but coverage must ignore them.
    double standard = distance(problem);
    boolean perPoint = uses(Feature.STANDARD_PER_POINT, 3);
    return problem.toBuilder()
        .objective(objectives.get(0))
        .demand(
            IntStream.range(0, people.length)
                .mapToObj(
                    i ->
                        with(
                            problem.demand().get(i),
                            people[i],
                            perPoint ? distance(problem) : standard))
                .toList())
        .backupStandard(uses(Feature.BACKUP_STANDARD, 3) ? longDistance(problem, 3) : Double.NaN)
        .build();
  }

  /** All 1, whole numbers with zeros, decimals, or of very different sizes. */
  private double[] populations(int count) {
    int pattern = random.nextInt(4);
    double[] people = new double[count];
    for (int i = 0; i < count; i++) {
      people[i] =
          switch (pattern) {
            case 0 -> 1;
            case 1 -> random.nextInt(4);
            case 2 -> random.nextInt(30) / 10.0;
            default -> Math.pow(10, 6 * random.nextDouble() - 1);
          };
    }
    int peopled = random.nextInt(count);
    people[peopled] = people[peopled] == 0 ? 1 : people[peopled];
    return people;
  }

  /** A round share, or one that some of the points make up exactly. */
  private double share(double[] people) {
    if (random.nextBoolean()) {
      return Math.min(10, random.nextInt(12)) / 10.0;
    }
    double some = 0;
    double all = 0;
    for (double population : people) {
      some += random.nextInt(4) > 0 ? population : 0;
      all += population;
    }
    return some / all;
  }

  private Problem capped(Problem problem) {
    double weight = problem.demand().get(random.nextInt(problem.demand().size())).weight();
    return problem.toBuilder().maxRadius(weight * longDistance(problem, 4)).build();
  }

  private double longDistance(Problem problem, int draws) {
    double longest = 0;
    for (int k = 1 + random.nextInt(draws); k > 0; k--) {
      longest = Math.max(longest, distance(problem));
    }
    return longest;
  }

  /**
   * Returns a distance that matters: at sites, one that occurs, so that limits are met exactly.
   * Anywhere, rims that just touch would make the answer a matter of rounding.
   */
  private double distance(Problem problem) {
    List<DemandPoint> demand = problem.demand();
    int point = random.nextInt(demand.size());
    if (problem.isAnywhere()) {
      double apart =
          problem.separation(
              demand.get(point).location(), demand.get(random.nextInt(demand.size())).location());
      return (apart + 2 * problem.delayAnywhere()) * (0.3 + 0.6 * random.nextDouble());
    }
    double toSite = problem.distanceToSite(point, random.nextInt(problem.sites().size()));
    return Double.isFinite(toSite) ? toSite : 10;
  }

  private static DemandPoint with(DemandPoint point, double population, double standard) {
    return new DemandPoint(
        point.id(),
        point.location(),
        point.alpha(),
        point.weight(),
        point.load(),
        population,
        standard);
  }

  private static ExistingFacility with(ExistingFacility facility, double delay, boolean kept) {
    return new ExistingFacility(
        facility.id(), facility.location(), facility.capacity(), delay, kept);
  }

  private boolean uses(Feature feature, int oneIn) {
    return allowed.contains(feature) && random.nextInt(oneIn) == 0;
  }
}
