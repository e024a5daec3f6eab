package org.pcenter.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.osm.OSMRestrictionConverter;
import com.graphhopper.reader.osm.OSMRestrictionException;
import com.graphhopper.reader.osm.RestrictionTagParser;
import com.graphhopper.reader.osm.RestrictionTopology;
import com.graphhopper.storage.BaseGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import org.pcenter.core.Cancellation;
import org.pcenter.osm.OsmVisitor.Kind;
import org.pcenter.osm.OsmVisitor.Member;

/**
 * Turns an extract's turn restrictions into the sequences of lanes that they forbid. GraphHopper
 * finds their edges; one whose members are missing or do not meet is left out.
 */
final class TurnBans {
  private final RoadRules rules;
  private final NavigableMap<Long, Restriction> restrictions = new TreeMap<>();

  /** GraphHopper takes no negative ids, which editors give, so ways are numbered anew. */
  private final Map<Long, Integer> wayNumbers = new HashMap<>();

  private final List<IntArrayList> edgesOfWay = new ArrayList<>();

  private record Restriction(RestrictionTagParser.Result rule, List<Member> members) {}

  TurnBans(RoadRules rules) {
    this.rules = rules;
  }

  /** Keeps a relation if it restricts the mode. */
  void offer(long id, List<Member> members, Map<String, String> tags) {
    Optional<RestrictionTagParser.Result> rule = rules.restriction(tags);
    if (rule.isPresent()) {
      restrictions.put(id, new Restriction(rule.get(), members));
      for (Member member : members) {
        if (member.kind() == Kind.WAY
            && wayNumbers.putIfAbsent(member.id(), edgesOfWay.size()) == null) {
          edgesOfWay.add(new IntArrayList());
        }
      }
    }
  }

  void noteEdge(long way, int edge) {
    Integer number = wayNumbers.get(way);
    if (number != null) {
      edgesOfWay.get(number).add(edge);
    }
  }

  /** Returns the bans as {@link RoadGraph.Part#BANS} lists them, given each lane's tail. */
  IntArrayList lanes(IntArrayList tails, LongToIntFunction nodeOfId, Cancellation cancellation) {
    IntArrayList listed = new IntArrayList();
    if (restrictions.isEmpty()) {
      return listed;
    }
    try (BaseGraph graph = new BaseGraph.Builder(Integer.BYTES).create()) {
      for (int lane = 0; lane < tails.size(); lane += 2) {
        cancellation.check();
        graph.edge(tails.get(lane), tails.get(lane + 1));
      }
      for (Restriction restriction : restrictions.values()) {
        cancellation.check();
        try {
          RestrictionTopology topology =
              OSMRestrictionConverter.buildRestrictionTopologyForGraph(
                      graph,
                      relation(restriction, nodeOfId),
                      way -> edgesOfWay.get((int) way).iterator())
                  .second;
          OSMRestrictionConverter.checkIfTopologyIsCompatibleWithRestriction(
              topology, restriction.rule().getRestriction());
          OSMRestrictionConverter.buildRestrictionsForOSMRestriction(
                  graph, topology, restriction.rule().getRestrictionType())
              .forEach(ban -> append(ban.edges, topology.getViaNodes().get(0), tails, listed));
        } catch (OSMRestrictionException | IllegalArgumentException e) {
          // It is mapped wrongly, or names a road that the mode cannot use anyway.
        }
      }
    }
    return listed;
  }

  private ReaderRelation relation(Restriction restriction, LongToIntFunction nodeOfId)
      throws OSMRestrictionException {
    ReaderRelation relation = new ReaderRelation(0);
    relation.setTag("type", "restriction");
    relation.setTag("restriction", restriction.rule().getRestriction());
    for (Member member : restriction.members()) {
      if (member.kind() == Kind.WAY) {
        relation.add(
            new ReaderRelation.Member(
                ReaderElement.Type.WAY, wayNumbers.get(member.id()), member.role()));
      } else if (member.kind() == Kind.NODE && member.role().equals("via")) {
        int node = nodeOfId.applyAsInt(member.id());
        if (node < 0) {
          throw OSMRestrictionException.withoutWarning();
        }
        relation.add(new ReaderRelation.Member(ReaderElement.Type.NODE, node, "via"));
        relation.setTag("graphhopper:via_node", node);
      }
    }
    return relation;
  }

  private static void append(
      IntArrayList edges, int firstVia, IntArrayList tails, IntArrayList listed) {
    int lane = 2 * edges.get(0) + (tails.get(2 * edges.get(0)) == firstVia ? 1 : 0);
    listed.add(edges.size(), lane);
    for (int k = 1; k < edges.size(); k++) {
      lane = 2 * edges.get(k) + (tails.get(2 * edges.get(k)) == tails.get(lane ^ 1) ? 0 : 1);
      listed.add(lane);
    }
  }
}
