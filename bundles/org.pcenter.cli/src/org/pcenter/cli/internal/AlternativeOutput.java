package org.pcenter.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.ExistingFacility;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.Review;

/** The alternatives to a plan, as JSON and as text. */
final class AlternativeOutput {
  private AlternativeOutput() {}

  /** Writes their fields into the open object. */
  static void json(JsonOutput out, Review best, Alternatives alternatives) {
    out.name("alternatives")
        .array(
            alternatives.plans(),
            result ->
                out.objective(result, result.lowerBound())
                    .field("radius", result.radius())
                    .field("sharedSites", shared(best, result))
                    .closed(new Review(best.scenario(), result))
                    .facilities(new Review(best.scenario(), result)))
        .field("alternativesComplete", alternatives.complete());
  }

  static void text(PrintWriter out, Review best, Alternatives alternatives) {
    out.println();
    if (!alternatives.plans().isEmpty()) {
      TextTable table =
          new TextTable(
              "Alternative", TextOutput.column(best, ""), "Sites shared", "New sites", "Closes");
      int number = 0;
      for (SolveResult result : alternatives.plans()) {
        CheckedPlan plan = result.plan().orElseThrow();
        List<String> sites =
            plan.facilities().stream()
                .filter(facility -> !facility.existing())
                .map(facility -> facility.site().id())
                .toList();
        table.add(
            ++number,
            TextOutput.figure(best, result.cost()),
            sites.isEmpty() ? null : shared(best, result),
            String.join(", ", sites),
            String.join(", ", plan.closed().stream().map(ExistingFacility::id).toList()));
      }
      table.print(out);
    }
    if (!alternatives.message().isEmpty()) {
      out.println(TextOutput.wrap(alternatives.message(), ""));
    }
    out.flush();
  }

  private static int shared(Review best, SolveResult other) {
    return Alternatives.sharedSites(best.result().plan().orElseThrow(), other.plan().orElseThrow());
  }
}
