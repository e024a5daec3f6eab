package org.pcenter.planning;

import java.util.function.UnaryOperator;
import org.pcenter.core.CheckedPlan;

/** Listens to the solve of a stand-in problem, and tells the listener of the one that was asked. */
record PlanRelay(Progress listener, UnaryOperator<Bounds> bounds, UnaryOperator<CheckedPlan> plans)
    implements Progress {
  @Override
  public boolean isCancelled() {
    return listener.isCancelled();
  }

  @Override
  public void onBounds(Bounds moved) {
    listener.onBounds(bounds.apply(moved));
  }

  @Override
  public void onPlan(CheckedPlan plan) {
    listener.onPlan(plans.apply(plan));
  }

  @Override
  public void onLog(String line) {
    listener.onLog(line);
  }
}
