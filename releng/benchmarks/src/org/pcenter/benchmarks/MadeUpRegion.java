package org.pcenter.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes a made-up region: a bent grid of streets with main roads, one-way streets and banned
 * turns, and demand that gathers in towns.
 */
final class MadeUpRegion {
  private static final double BLOCK_DEGREES = 0.0015;
  private static final int BLOCKS_A_WAY = 5;
  private static final int TOWNS = 40;

  private final int side;
  private final Random random = new Random(1);

  /** Takes the number of junctions, which is rounded to a square. */
  MadeUpRegion(int junctions) {
    side = (int) Math.round(Math.sqrt(junctions));
  }

  void writeRoads(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<osm version='0.6' generator='made up'>\n");
      for (int node = 0; node < side * side; node++) {
        double lon = degrees(node % side + random.nextDouble(-0.3, 0.3));
        double lat = degrees(Math.floorDiv(node, side) + random.nextDouble(-0.3, 0.3));
        out.write("<node id='" + (node + 1) + "' lon='" + lon + "' lat='" + lat + "'/>\n");
      }
      for (int line = 0; line < side; line++) {
        for (int start = 0; start < side - 1; start += BLOCKS_A_WAY) {
          writeWay(out, line, start, true);
          writeWay(out, line, start, false);
        }
      }
      for (int row = BLOCKS_A_WAY; row < side - 1; row += BLOCKS_A_WAY) {
        for (int column = BLOCKS_A_WAY; column < side - 1; column += BLOCKS_A_WAY) {
          if (random.nextInt(4) == 0) {
            writeBan(out, row, column);
          }
        }
      }
      out.write("</osm>\n");
    }
  }

  private static double degrees(double blocks) {
    return Math.rint(1e7 * (1 + BLOCK_DEGREES * blocks)) / 1e7;
  }

  private int wayId(int line, int start, boolean eastwards) {
    return 2 * (line * side + start) + (eastwards ? 1 : 2);
  }

  private void writeWay(Writer out, int line, int start, boolean eastwards) throws IOException {
    out.write("<way id='" + wayId(line, start, eastwards) + "'>");
    for (int k = start; k <= Math.min(side - 1, start + BLOCKS_A_WAY); k++) {
      out.write("<nd ref='" + (1 + (eastwards ? line * side + k : k * side + line)) + "'/>");
    }
    String roadClass = line % 50 == 25 ? "primary" : line % 10 == 5 ? "tertiary" : "residential";
    out.write("<tag k='highway' v='" + roadClass + "'/>");
    if (line % 5 != 0 && random.nextInt(5) == 0) {
      out.write("<tag k='oneway' v='" + (random.nextBoolean() ? "yes" : "-1") + "'/>");
    }
    out.write("</way>\n");
  }

  private void writeBan(Writer out, int row, int column) throws IOException {
    int node = 1 + row * side + column;
    out.write("<relation id='" + node + "'>");
    out.write(
        "<member type='way' role='from' ref='" + wayId(row, column - BLOCKS_A_WAY, true) + "'/>");
    out.write("<member type='node' role='via' ref='" + node + "'/>");
    out.write("<member type='way' role='to' ref='" + wayId(column, row, false) + "'/>");
    out.write(
        "<tag k='type' v='restriction'/><tag k='restriction' v='no_left_turn'/></relation>\n");
  }

  /** Writes places of which a share lives in towns. Regions of all sizes have the same towns. */
  void writePlaces(Path file, String prefix, int count, double shareInTowns) throws IOException {
    double[] towns = new Random(TOWNS).doubles(3 * TOWNS).toArray();
    List<String> lines = new ArrayList<>(List.of("id,lon,lat"));
    while (lines.size() <= count) {
      int town = 3 * random.nextInt(TOWNS);
      double spread = 0.01 + 0.03 * towns[town + 2];
      boolean inTown = random.nextDouble() < shareInTowns;
      double x = inTown ? towns[town] + spread * random.nextGaussian() : random.nextDouble();
      double y = inTown ? towns[town + 1] + spread * random.nextGaussian() : random.nextDouble();
      if (Math.min(x, y) >= 0 && Math.max(x, y) <= 1) {
        lines.add(
            prefix + lines.size() + "," + degrees(x * (side - 1)) + "," + degrees(y * (side - 1)));
      }
    }
    Files.write(file, lines);
  }
}
