package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcenter.core.Objective;
import org.pcenter.core.Status;
import org.pcenter.model.LocalPaths;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Study;
import org.pcenter.planning.analysis.Gains;
import org.pcenter.planning.analysis.Proposal;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Sentences;
import org.pcenter.planning.analysis.SharedSpots;
import org.pcenter.planning.analysis.Spread;
import org.pcenter.report.internal.Line.Item;

/** What to build, move and close, what that changes, and how far it can be trusted. */
record FirstPage(Review review) {
  private static final int MOST_WARNINGS = 4;

  /** A point is remote if it is this many times as far away as nine in ten are at most. */
  private static final double REMOTE = 2;

  /** The height of the list of steps that is kept before the figures get any. */
  private static final double LEAST_STEPS_HEIGHT = 200;

  /** Prints the page, and returns whether the table of figures had room on it. */
  static boolean print(Printout out, Review review) {
    FirstPage page = new FirstPage(review);
    out.add(page.opening());
    if (review.result().plan().isEmpty()) {
      out.add(page.withoutPlan());
      return true;
    }
    Proposal proposal = Proposal.of(review);
    out.add(Line.text(proposal.headline(), Look.HEADLINE, 2));
    int allowed = review.result().problem().p();
    if (proposal.count(Proposal.Kind.BUILD) < allowed) {
      out.add(
          Line.text(
              "That is fewer than the "
                  + allowed
                  + " that were allowed; the figures below take no more.",
              Look.TEXT,
              2));
    }
    List<Line> effects = page.effects();
    List<Line> trust = page.trust();
    List<Line> figures = figures(review);
    double room = out.room() - Line.height(effects) - Line.height(trust);
    boolean withFigures =
        Line.height(page.steps(proposal, LEAST_STEPS_HEIGHT)) + Line.height(figures) <= room;
    out.add(page.steps(proposal, room - (withFigures ? Line.height(figures) : 0)));
    out.add(effects);
    out.add(withFigures ? figures : List.of());
    out.add(trust);
    return withFigures;
  }

  private List<Line> opening() {
    Study study = Studies.of(review.scenario());
    List<Line> lines = new ArrayList<>();
    lines.add(Line.text(study.getName() + ": " + review.scenario().getName(), Look.TITLE, 2));
    if (review.isOutOfDate()) {
      lines.add(proof());
    }
    if (!study.getDescription().isEmpty()) {
      lines.add(Line.text(study.getDescription(), Look.NOTE, 3));
    }
    lines.add(Line.text(review.sentences().question(), Look.TEXT, 4));
    lines.add(Line.gap(6));
    return lines;
  }

  private List<Line> withoutPlan() {
    List<Line> lines = new ArrayList<>();
    lines.add(Line.text(review.sentences().answer(), Look.HEADLINE, 2));
    if (!review.isOutOfDate()) {
      lines.add(Line.text(LocalPaths.removed(review.sentences().proof()), Look.WARNING, 14));
      lines.add(
          Line.text(
              review.result().status() == Status.INFEASIBLE
                  ? "That is proved for the data as it was read. A rule has to give before there"
                      + " can be a plan."
                  : "That does not show that there is none: the search ended first.",
              Look.TEXT,
              2));
    }
    lines.addAll(doubts());
    if (review.today().isPresent()) {
      lines.addAll(Line.heading("As it is today"));
      lines.addAll(figures(review));
    }
    return lines;
  }

  private List<Line> steps(Proposal proposal, double height) {
    List<Proposal.Step> steps = proposal.steps();
    if (steps.isEmpty()) {
      return List.of();
    }
    Column people =
        Column.people((review.hasPopulation() ? "Population" : "Points") + " served", review);
    Line header =
        Line.of(
            List.of(
                Item.text("What", 3, Look.HEADER),
                Item.text(
                    steps.stream().allMatch(step -> step.where().isEmpty()) ? "" : "Where",
                    4,
                    Look.HEADER),
                new Item(people.header(), 1, Look.HEADER, people.format(), null)),
            2);
    List<Line> lines = new ArrayList<>(List.of(header));
    lines.addAll(
        Line.fitting(
            steps.size(),
            k -> {
              Proposal.Step step = steps.get(k);
              boolean closes = step.kind() == Proposal.Kind.CLOSE;
              return List.of(
                  Line.of(
                      List.of(
                          Item.text(step.kind().verb() + ": " + step.name(), 3, Look.STRONG_CELL),
                          Item.text(step.where(), 4, Look.CELL),
                          new Item(
                              step.population(),
                              1,
                              Look.CELL,
                              people.format() + (closes ? "\" now\"" : ""),
                              null)),
                      3));
            },
            height - header.height(),
            "Facilities"));
    return lines;
  }

  private List<Line> effects() {
    Sentences sentences = review.sentences();
    Optional<String> change = sentences.againstToday();
    List<Line> lines =
        new ArrayList<>(Line.heading(change.isPresent() ? "What that changes" : "What that gives"));
    lines.add(Line.text(sentences.answer(), Look.STRONG, 3));
    Stream.of(
            change.orElse(""),
            change.flatMap(any -> review.gains()).map(Gains::describe).orElse(""),
            sentences.worstCase())
        .filter(text -> !text.isEmpty())
        .forEach(text -> lines.add(Line.text(text, Look.TEXT, 5)));
    return lines;
  }

  private List<Line> trust() {
    List<Line> lines = new ArrayList<>(Line.heading("How sure this is"));
    if (!review.isOutOfDate()) {
      lines.add(proof());
    }
    lines.add(Line.text(radius() + Basis.caution(review), Look.TEXT, 4));
    Stream.concat(
            review.sentences().pinned().or(this::remote).stream(),
            SharedSpots.of(review).map(SharedSpots::sentence).stream())
        .forEach(text -> lines.addAll(List.of(Line.gap(3), Line.text(text, Look.WARNING, 4))));
    lines.addAll(doubts());
    return lines;
  }

  /** A great cut in a radius that a few far points set can pass for a gain for everybody. */
  private Optional<String> remote() {
    Spread cover = review.statistics().orElseThrow().cover();
    double most = cover.quantile(0.9);
    return review.result().problem().objective().isPlainRadius()
            && review.result().problem().p() > 0
            && !review.hasWeights()
            && most > 0
            && cover.largest() > REMOTE * most
        ? Optional.of(
            "A few remote points set this radius, and the plan is made for them: 90% of "
                + review.words().everyone()
                + (review.hasPopulation() ? " is" : " are")
                + " within "
                + review.distance(most)
                + ". To plan for most people, ask for a share.")
        : Optional.empty();
  }

  private String radius() {
    Objective objective = review.result().problem().objective();
    return objective.kind() != Objective.Kind.RADIUS
        ? ""
        : "The radius is the "
            + review.words().quantity()
            + " within which "
            + (objective.hasShare() ? "that share" : "every demand point")
            + " is served. ";
  }

  private Line proof() {
    return Line.text(
        LocalPaths.removed(review.sentences().proof()),
        review.result().status() == Status.OPTIMAL ? Look.TEXT : Look.WARNING,
        5);
  }

  private List<Line> doubts() {
    List<Line> lines = new ArrayList<>();
    review
        .sentences()
        .caveat()
        .ifPresent(
            caveat -> lines.addAll(List.of(Line.gap(3), Line.text(caveat, Look.WARNING, 2))));
    List<String> warnings = review.warnings();
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> lines.add(Line.text(Basis.plain(warning), Look.WARNING, 4)));
    if (warnings.size() > MOST_WARNINGS) {
      lines.add(Line.more(warnings.size() - MOST_WARNINGS, "Inputs"));
    }
    return lines;
  }

  /** Returns the plan's figures beside today's, as far as there are any. */
  static List<Line> figures(Review review) {
    boolean plan = review.result().plan().isPresent();
    boolean today = review.today().isPresent();
    List<Boolean> wanted = List.of(plan, today, plan && today);
    List<Line> lines = new ArrayList<>(List.of(Line.gap(4)));
    Column distance = Column.printed("", review);
    lines.add(
        row(
            "In " + review.unit(),
            wanted,
            List.of("Plan", "Today", "Change"),
            distance,
            "",
            Look.HEADER));
    for (Review.Figure figure : review.figures()) {
      double change = figure.plan() - figure.today();
      lines.add(
          row(
              figure.name(),
              wanted,
              List.of(figure.plan(), figure.today(), Double.isFinite(change) ? change : Double.NaN),
              figure.share() ? Column.percent("") : distance,
              figure.meaning(),
              Look.CELL));
    }
    if (plan) {
      int existing = Studies.of(review.scenario()).getExisting().size();
      int total = review.result().plan().orElseThrow().facilities().size();
      lines.add(
          row(
              "Facilities",
              wanted,
              List.of(total, existing, total - existing),
              Column.count(""),
              "",
              Look.CELL));
    }
    return lines;
  }

  private static Line row(
      String name, List<Boolean> wanted, List<?> values, Column column, String meaning, Look look) {
    List<Item> items = new ArrayList<>(List.of(Item.text(name, 1, look)));
    for (int k = 0; k < values.size(); k++) {
      if (wanted.get(k)) {
        items.add(
            new Item(values.get(k), 1, look, (k == 2 ? column.signed() : column).format(), null));
      }
    }
    items.add(
        Item.text(
            meaning, Printout.COLUMNS - items.size(), look == Look.HEADER ? look : Look.NOTE_CELL));
    return Line.of(items, 3);
  }
}
