package org.pcenter.osm;

import java.util.List;
import java.util.Map;

/** Takes an extract's elements in the file's order, which need not be sorted. It may keep them. */
public interface OsmVisitor {
  /** The three kinds of element, each with ids of its own. */
  enum Kind {
    NODE,
    WAY,
    RELATION
  }

  /** A part of a relation. */
  record Member(Kind kind, long id, String role) {}

  /** Takes a position. */
  default void node(long id, double lon, double lat, Map<String, String> tags) {}

  /** Takes a line. At an extract's edge, some of its nodes may be missing. */
  default void way(long id, long[] nodes, Map<String, String> tags) {}

  /** Takes a group of elements, some of which may be missing. */
  default void relation(long id, List<Member> members, Map<String, String> tags) {}
}
