package org.pcenter.cli.internal;

import picocli.CommandLine.Option;

/** One p and one alpha. */
final class CountOptions {
  @Option(
      names = "-p",
      paramLabel = "N",
      order = -2,
      description = "The number of new facilities; 0 measures today's network.")
  Integer p;

  @Option(
      names = "--alpha",
      paramLabel = "N",
      order = -2,
      description =
          "How many facilities a point needs within the radius, unless it has its own number."
              + " Default: 1.")
  Integer alpha;
}
