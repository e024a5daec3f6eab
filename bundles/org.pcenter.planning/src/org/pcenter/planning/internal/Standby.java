package org.pcenter.planning.internal;

import java.util.Arrays;
import java.util.List;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Service;

/** Each demand point's alpha nearest facilities and the next one, kept true while they move. */
final class Standby {
  private final Openings openings;
  private final List<Facility> chosen;
  private final int[] starts;
  private final double[] distances;
  private final int[] facilities;

  /** Follows a list of chosen facilities, of whose changes it has to be told. */
  Standby(Openings openings, List<Facility> chosen, Cancellation cancellation) {
    this.openings = openings;
    this.chosen = chosen;
    List<DemandPoint> demand = openings.problem().demand();
    starts = new int[demand.size() + 1];
    for (int i = 0; i < demand.size(); i++) {
      starts[i + 1] = starts[i] + demand.get(i).alpha() + 1;
    }
    distances = new double[starts[demand.size()]];
    facilities = new int[distances.length];
    for (int i = 0; i < demand.size(); i++) {
      if (i % 256 == 0) {
        cancellation.check();
      }
      recompute(i);
    }
  }

  /** Returns the distance to a point's alpha-th nearest facility if a chosen one were gone. */
  double without(int point, int facility) {
    int spare = starts[point + 1] - 1;
    return distances[isAmong(point, facility, spare) ? spare : spare - 1];
  }

  /** Takes note that a facility was moved or added. */
  void changed(int facility) {
    for (int i = 0; i < starts.length - 1; i++) {
      if (isAmong(i, facility, starts[i + 1])) {
        recompute(i);
      } else {
        offer(i, facility, openings.problem().distance(i, chosen.get(facility)));
      }
    }
  }

  private boolean isAmong(int point, int facility, int end) {
    for (int at = starts[point]; at < end; at++) {
      if (facilities[at] == facility) {
        return true;
      }
    }
    return false;
  }

  private void recompute(int point) {
    Arrays.fill(distances, starts[point], starts[point + 1], Double.POSITIVE_INFINITY);
    Arrays.fill(facilities, starts[point], starts[point + 1], -1);
    for (int fixed = 0; fixed < openings.fixedCount(); fixed++) {
      offer(point, -1, openings.distanceToFixed(point, fixed));
    }
    for (int facility = 0; facility < chosen.size(); facility++) {
      offer(point, facility, openings.problem().distance(point, chosen.get(facility)));
    }
  }

  private void offer(int point, int facility, double distance) {
    Service.insertNearest(
        distances, facilities, starts[point], starts[point + 1], facility, distance);
  }
}
