package org.pcenter.algorithms.capacitated.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Loads;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;

/** The greedy method for maximal client coverage (Dantrakul and Likasiri 2012, section 3.2). */
final class GreedyCoverage {
  private static final int UNASSIGNED = -1;

  private final Openings openings;
  private final Problem problem;
  private final double radius;
  private final Cancellation cancellation;
  private final List<Facility> opened = new ArrayList<>();
  private final BitSet unopened = new BitSet();
  private final int[] facilityOf;

  // How many unopened sites each client connects to, and how many unassigned clients each site.
  private final int[] sitesOfClient;
  private final int[] clientsOfSite;

  GreedyCoverage(Openings openings, double radius, Cancellation cancellation) {
    this.openings = openings;
    this.radius = radius;
    this.cancellation = cancellation;
    problem = openings.problem();
    facilityOf = new int[problem.demand().size()];
    Arrays.fill(facilityOf, UNASSIGNED);
    sitesOfClient = new int[facilityOf.length];
    clientsOfSite = new int[problem.sites().size()];
    IntStream.range(0, clientsOfSite.length)
        .filter(site -> openings.places(site) > 0)
        .forEach(unopened::set);
    unopened.stream()
        .forEach(
            site ->
                clientsOf(site)
                    .forEach(
                        client -> {
                          sitesOfClient[client]++;
                          clientsOfSite[site]++;
                        }));
  }

  /** Returns a plan if it covers every client. */
  Optional<Plan> run() {
    while (opened.size() < openings.budget()
        && !unopened.isEmpty()
        && unassigned().findAny().isPresent()) {
      // Step 1: a client with one site left forces that site. Step 4: else the one with most
      // clients.
      OptionalInt forced =
          unassigned()
              .filter(client -> sitesOfClient[client] == 1)
              .flatMap(client -> unopened.stream().filter(site -> connects(client, site)))
              .findFirst();
      open(
          forced.orElseGet(
              () ->
                  unopened.stream()
                      .boxed()
                      .max(Comparator.comparingInt(site -> clientsOfSite[site]))
                      .orElseThrow()));
    }
    return unassigned().findAny().isPresent()
        ? Optional.empty()
        : Optional.of(Plan.assigned(opened, facilityOf));
  }

  /**
   * Step 2, the knapsack: clients with no other site come first, then those with the largest load.
   */
  private void open(int site) {
    double capacity = problem.sites().get(site).capacity();
    Loads taken = new Loads(1);
    List<Integer> candidates =
        clientsOf(site)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(client -> sitesOfClient[client] > 1)
                    .thenComparingDouble(client -> -problem.demand().get(client).load()))
            .toList();
    for (int client : candidates) {
      sitesOfClient[client]--;
      if (problem.demand().get(client).load() <= taken.room(0, capacity)) {
        taken.add(0, problem.demand().get(client).load());
        facilityOf[client] = opened.size();
        unopened.stream()
            .filter(other -> connects(client, other))
            .forEach(other -> clientsOfSite[other]--);
      }
    }
    unopened.clear(site);
    opened.add(Facility.atSite(problem, site));
  }

  private IntStream clientsOf(int site) {
    cancellation.check();
    return unassigned().filter(client -> connects(client, site));
  }

  private IntStream unassigned() {
    return IntStream.range(0, facilityOf.length).filter(client -> facilityOf[client] == UNASSIGNED);
  }

  private boolean connects(int client, int site) {
    return problem.demand().get(client).weight() * problem.distanceToSite(client, site) <= radius;
  }
}
