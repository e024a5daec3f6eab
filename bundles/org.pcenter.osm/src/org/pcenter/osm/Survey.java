package org.pcenter.osm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;

/** Stands between a format's reader and the visitor, and learns the extract's date and bounds. */
final class Survey implements OsmVisitor {
  /** Some thousands of nodes are followed, whatever the size, to see if anything uses them. */
  private static final int BYTES_PER_STEP = 50_000;

  /** A file with fewer is one block long, and cannot be cut between two. */
  private static final int FEWEST_BARE_NODES = 2000;

  /** In whole extracts, under one in a hundred nodes without tags belongs to nothing. */
  private static final double MOST_ORPHANS = 0.1;

  private final OsmVisitor visitor;
  private final long sampling;
  private final Cancellation cancellation;
  private final DoubleSummaryStatistics lons = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics lats = new DoubleSummaryStatistics();
  private final Set<Long> bareNodes = new HashSet<>();
  private final Set<Long> usedNodes = new HashSet<>();
  private boolean hasRelations;
  private Bounds declaredBounds;
  private Instant declaredTime;
  private String credit = Extract.ATTRIBUTION;
  private long newestEdit;
  private int count;

  Survey(OsmVisitor visitor, long bytes, Cancellation cancellation) {
    sampling = 1 + bytes / BYTES_PER_STEP;
    this.visitor = visitor;
    this.cancellation = cancellation;
  }

  /** Takes a box that the file declares. A file that was joined from several declares each. */
  void declare(Bounds box) {
    declaredBounds =
        declaredBounds == null
            ? box
            : new Bounds(
                Math.min(box.west(), declaredBounds.west()),
                    Math.min(box.south(), declaredBounds.south()),
                Math.max(box.east(), declaredBounds.east()),
                    Math.max(box.north(), declaredBounds.north()));
  }

  void declare(Instant time) {
    declaredTime = time;
  }

  /** Takes whose data it is. The format also carries maps that are not OpenStreetMap's. */
  void declareOwner(String owner) {
    if (!owner.isBlank()
        && !owner.toLowerCase(Locale.ROOT).matches("(?s).*(openstreetmap|osm).*")) {
      credit = owner.replaceAll("\\p{Cntrl}", " ").strip();
    }
  }

  String credit() {
    return credit;
  }

  void edited(long epochSecond) {
    newestEdit = Math.max(newestEdit, epochSecond);
  }

  @Override
  public void node(long id, double lon, double lat, Map<String, String> tags) {
    tick();
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
      throw new UncheckedIOException(
          new IOException("node " + id + " has a longitude beyond 180 or a latitude beyond 90"));
    }
    lons.accept(lon);
    lats.accept(lat);
    if (id % sampling == 0 && tags.isEmpty()) {
      bareNodes.add(id);
    }
    visitor.node(id, lon, lat, tags);
  }

  @Override
  public void way(long id, long[] nodes, Map<String, String> tags) {
    tick();
    for (long node : nodes) {
      if (node % sampling == 0) {
        usedNodes.add(node);
      }
    }
    visitor.way(id, nodes, tags);
  }

  @Override
  public void relation(long id, List<Member> members, Map<String, String> tags) {
    tick();
    hasRelations = true;
    visitor.relation(id, members, tags);
  }

  /**
   * A PBF file has no end mark, so one that is cut between two blocks shows only by what it lacks.
   */
  void requireNoLostWays() throws IOException {
    if (!hasRelations
        && bareNodes.size() * sampling >= FEWEST_BARE_NODES
        && bareNodes.stream().filter(id -> !usedNodes.contains(id)).count()
            > MOST_ORPHANS * bareNodes.size()) {
      throw new IOException(
          "it is cut short, as the ways of many of its nodes are missing; download it again");
    }
  }

  Bounds bounds() throws IOException {
    if (lons.getCount() == 0) {
      throw new IOException("it holds no map data; choose an area with roads and export it again");
    }
    Bounds nodes = new Bounds(lons.getMin(), lats.getMin(), lons.getMax(), lats.getMax());
    // Some writers declare an empty box, or one that has nothing to do with the data.
    return declaredBounds != null
            && declaredBounds.south() < declaredBounds.north()
            && declaredBounds.metresTo(new Point(lons.getAverage(), lats.getAverage())) == 0
        ? declaredBounds
        : nodes;
  }

  Optional<LocalDate> date() {
    return Optional.ofNullable(declaredTime)
        .or(
            () ->
                newestEdit > 0 ? Optional.of(Instant.ofEpochSecond(newestEdit)) : Optional.empty())
        .map(time -> LocalDate.ofInstant(time, ZoneOffset.UTC));
  }

  private void tick() {
    if (++count % 4096 == 0) {
      cancellation.check();
    }
  }
}
