package org.pcenter.core.algorithm;

import org.pcenter.core.Cancellation;
import org.pcenter.core.Plan;

/** Takes what an algorithm finds as it goes, and tells it when to stop. Any thread may call it. */
public interface Monitor extends Cancellation {
  /** Reports a plan that obeys every rule, with its radius. Both are checked. */
  void foundPlan(Plan plan, double radius);

  /** Reports a proof that no plan has a smaller radius than this. */
  void provedLowerBound(double bound);

  /** Reports that one more sub-problem is being solved, and on how many demand points. */
  void beganIteration(int subsetSize);

  /** Reports the demand points that decide the problem, as a {@link HeadStart} for similar ones. */
  void foundCriticalPoints(int[] points);

  /** Reports a line for users who ask for detail. */
  void log(String line);
}
