package org.pcenter.algorithms.median.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.pcenter.core.Cancellation;
import org.pcenter.core.algorithm.Monitor;

/**
 * Searches the nodes below a root. Each thread takes the node with the lowest bound, and dives from
 * it.
 */
final class BranchAndBound {

  /** A node whose bound is still rising after this many rounds is split all the same. */
  private static final int MOST_ROUNDS = 100;

  /** One node in this many is searched for plans. */
  private static final int ROUND_EVERY = 4;

  private final Rules rules;
  private final Bounds bounds;
  private final Monitor monitor;
  private final Node root;
  private final Branching branching;
  private final long mostWaiting;
  private final PriorityQueue<Node> waiting = new PriorityQueue<>(Node.LOWEST_FIRST);

  /** The bounds of the nodes from which threads are diving. */
  private final List<Double> diving = new ArrayList<>();

  private final AtomicLong nodes = new AtomicLong();

  BranchAndBound(Rules rules, Bounds bounds, Monitor monitor, Node root) {
    this.rules = rules;
    this.bounds = bounds;
    this.monitor = monitor;
    this.root = root;
    branching = new Branching(root.state.length);
    long bytes = 9L * (root.state.length + root.prices.length) + 1000;
    mostWaiting = Runtime.getRuntime().maxMemory() / 8 / bytes;
    waiting.add(root.copy());
  }

  long nodes() {
    return nodes.get();
  }

  /** Searches until the bounds meet, or until a dive ends with this many nodes done. */
  void search(long mostNodes, int threads) {
    AtomicBoolean failed = new AtomicBoolean();
    Cancellation stop = () -> failed.get() || monitor.isCancelled();
    Workers.run(threads, worker -> work(mostNodes, stop), () -> failed.set(true));
  }

  private void work(long mostNodes, Cancellation cancellation) {
    NodeSolver solver = new NodeSolver(rules, bounds, cancellation);
    while (nodes.get() < mostNodes && !bounds.isSettled()) {
      Node start = take(cancellation);
      if (start != null) {
        double from = start.bound;
        dive(start, solver);
        release(from);
      }
    }
  }

  private void dive(Node start, NodeSolver solver) {
    Deque<Node> own = new ArrayDeque<>(List.of(start));
    while (!own.isEmpty()) {
      Node node = own.pop();
      long number = nodes.getAndIncrement();
      if (bounds.rulesOut(node.bound) || !branching.bound(node, solver, MOST_ROUNDS)) {
        continue;
      }
      if (number % ROUND_EVERY == 0) {
        solver.round(node);
      }
      List<Node> parts = branching.split(node, solver);
      if (parts.size() > 1 && !share(parts.get(1))) {
        own.push(parts.get(1));
      }
      if (!parts.isEmpty()) {
        own.push(parts.get(0));
      }
    }
  }

  /** Leaves a node for any thread, unless too many are waiting. */
  private synchronized boolean share(Node node) {
    if (waiting.size() >= mostWaiting) {
      return false;
    }
    // Lists of its own would take too much memory.
    node.lists = root.lists;
    node.freeInLists = root.freeInLists;
    waiting.add(node);
    notifyAll();
    return true;
  }

  /** Returns the node with the lowest bound, or null if none came in a moment. */
  private synchronized Node take(Cancellation cancellation) {
    cancellation.check();
    while (waiting.isEmpty()) {
      try {
        wait(10);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      cancellation.check();
      if (bounds.isSettled()) {
        return null;
      }
    }
    diving.add(waiting.element().bound);
    return waiting.remove();
  }

  private synchronized void release(double from) {
    diving.remove(Double.valueOf(from));
    double least = waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound;
    for (double other : diving) {
      least = Math.min(least, other);
    }
    if (!bounds.isSettled()) {
      monitor.beganIteration(root.lists.points.length);
      bounds.prove(least);
    }
  }
}
