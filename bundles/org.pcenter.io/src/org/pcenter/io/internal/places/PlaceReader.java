package org.pcenter.io.internal.places;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.internal.positions.PositionReader;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Cure;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.Table;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.StudyFactory;

/** Turns the rows of a table into demand points, sites or existing facilities. */
public final class PlaceReader {

  private static final Set<String> OPEN =
      Set.of(
          "open",
          "existing",
          "required",
          "candidate",
          "active",
          "operational",
          "on",
          "yes",
          "true");
  private static final Set<String> CLOSED =
      Set.of("closed", "forbidden", "inactive", "off", "no", "false");

  private final Table table;
  private final Part part;
  private final Columns columns;
  private final PositionReader positions;
  private final OtherCells others;
  private final TotalRows totals = new TotalRows();
  private final List<ExistingFacility> closed = new ArrayList<>();
  private final Map<Role, Long> defaulted = new EnumMap<>(Role.class);
  private final Map<String, Place> firstWithId = new HashMap<>();
  private boolean lookedUp;
  private long sharedIds;
  private long count;

  /** Prepares to read a table. */
  public PlaceReader(Table table, Part part, Columns columns, OtherCells others) {
    this.table = table;
    this.others = others;
    this.part = part;
    this.columns = columns;
    positions = columns.hasPosition() ? new PositionReader(table, columns) : null;
  }

  /**
   * Reads the places, and notes what became of the file.
   *
   * @param knownIds the ids in the matrix or network; empty without one
   */
  public Layer read(Set<String> knownIds, ImportLog log) {
    table.requireAtMost(Limits.PLACES);
    lookedUp = !knownIds.isEmpty();
    Layer layer = new Layer(part, table);
    table.forEach(log.badRows(), row -> add(row, layer));
    layer.numbered = columns.has(Role.ID) ? 0 : count;
    totals.removeFrom(layer, place -> knownIds.isEmpty() || knownIds.contains(place.getId()), log);
    layer.reject(
        log.badRows(),
        place ->
            totals.isSuspect(place) && firstWithId.putIfAbsent(place.getId(), place) != null
                ? "the id " + BadCell.quote(place.getId()) + " is repeated"
                : null);
    if (sharedIds > 1 && 4 * sharedIds > count) {
      log.badRows().advise(ownIds(true));
    }
    if (positions != null) {
      Optional<String> declared = positions.declaredSystem();
      layer.system =
          declared
              .map(system -> CoordinateSystem.declared(system, table.name()))
              .orElse(positions.isLonLat() ? CoordinateSystem.LON_LAT : CoordinateSystem.UNKNOWN);
      layer.columns = columns;
      layer.systemImplied = positions.isGeometry() && declared.isEmpty();
    }
    log.take(part, table);
    others.noteLosses(log);
    List<String> notes = log.notes();
    String roles = columns.describe();
    IntFunction<String> note =
        places ->
            table.name()
                + ": "
                + Words.count(places, part.noun())
                + (roles.isEmpty() ? "" : "; " + roles)
                + (columns.has(Role.ID)
                    ? "."
                    : "; no id column, so they are numbered " + part.hint(Role.ID) + ".");
    int index = notes.size();
    AtomicInteger left = new AtomicInteger(layer.places.size());
    notes.add(note.apply(left.get()));
    layer.onRejected = rows -> notes.set(index, note.apply(left.addAndGet(-rows)));
    defaulted.forEach(
        (role, rows) ->
            notes.add(
                table.name()
                    + ": "
                    + role.label()
                    + " is empty in "
                    + Words.count(rows, "row")
                    + ", and taken as 1."));
    return layer;
  }

  /** Returns the existing facilities whose status says that they are closed. */
  public List<ExistingFacility> closed() {
    return closed;
  }

  /** Returns a cell as an id, or throws {@link BadCell}. */
  public static String id(Row row, int column) {
    String id = row.text(column);
    if (id.isEmpty()) {
      throw new BadCell(column, "the id is missing");
    }
    for (int k = 0; k < id.length(); k++) {
      if ((id.charAt(k) < ' ' && "\t\r\n".indexOf(id.charAt(k)) < 0) || id.charAt(k) >= '\ufffe') {
        throw new BadCell(column, "the id " + BadCell.quote(id) + " has a control character");
      }
    }
    return id;
  }

  private void add(Row row, Layer layer) {
    Optional<String> label =
        totals.hasRoom() ? Totals.label(row, columns.of(Role.ID)) : Optional.empty();
    if (label.isPresent()
        && positions != null
        && positions.isAbsent(row)
        && (Totals.isPlain(label.get())
            || label.get().toLowerCase(Locale.ROOT).endsWith("total"))) {
      totals.leaveOut(row.number(), label.get());
      return;
    }
    Place place = place(row, label.filter(Totals::isPlain));
    // Subtotals share their label, and are judged once all rows are read.
    if (label.isEmpty() && columns.has(Role.ID)) {
      requireOwnId(place);
    }
    layer.add(place, row.number());
    label.ifPresent(text -> totals.suspect(place, text));
  }

  /** Leaving out a row that only shares its id would lose a place, so that is not offered. */
  private void requireOwnId(Place place) {
    Place earlier = firstWithId.putIfAbsent(place.getId(), place);
    if (earlier != null) {
      boolean same = Objects.equals(Studies.location(earlier), Studies.location(place));
      sharedIds += same ? 0 : 1;
      throw new BadCell(
          columns.of(Role.ID),
          "the id "
              + BadCell.quote(place.getId())
              + " is repeated; it is first at "
              + table.place(earlier.getRow()).substring(table.name().length() + 2),
          same ? null : ownIds(false));
    }
  }

  private Cure ownIds(boolean forbidsSkipping) {
    return new Cure(
        lookedUp
            ? "Different places share an id. Give each its own, as in the distances, or choose the"
                + " column that has those "
                + part.hint(Role.ID)
                + "."
            : "Different places share an id. Choose no id column, and the rows are numbered ("
                + part.flag(Role.ID, "")
                + ").",
        forbidsSkipping);
  }

  private Place place(Row row, Optional<String> totalLabel) {
    count++;
    // An existing facility that shares a site's id takes its place, so its number must differ.
    String id =
        columns.has(Role.ID)
            ? totalLabel
                .filter(label -> row.text(columns.of(Role.ID)).isEmpty())
                .orElseGet(() -> id(row, columns.of(Role.ID)))
            : (part == Part.EXISTING ? "E" : "") + count;
    Place place =
        switch (part) {
          case DEMAND -> demandPoint(row);
          case SITES -> StudyFactory.eINSTANCE.createSite();
          default -> StudyFactory.eINSTANCE.createExistingFacility();
        };
    place.setId(id);
    others.fill(place, row);
    if (positions != null) {
      Point position = positions.read(row);
      place.setX(position.x());
      place.setY(position.y());
    }
    if (isGiven(row, Role.CAPACITY) && !isUnlimited(row, Role.CAPACITY)) {
      place.setCapacity(atLeastZero(row, Role.CAPACITY));
    } else if (isGiven(row, Role.CAPACITY)) {
      place.setCapacity(Double.POSITIVE_INFINITY);
    }
    if (isGiven(row, Role.DELAY)) {
      place.setDelay(atLeastZero(row, Role.DELAY));
    }
    if (place instanceof Host host) {
      describeHost(host, row);
    }
    if (place instanceof ExistingFacility facility && isClosed(row)) {
      closed.add(facility);
    }
    return place;
  }

  private DemandPoint demandPoint(Row row) {
    DemandPoint point = StudyFactory.eINSTANCE.createDemandPoint();
    if (isGiven(row, Role.ALPHA)) {
      point.setAlpha(whole(row, Role.ALPHA, 1));
    }
    point.setWeight(orOne(row, Role.WEIGHT));
    if (point.getWeight() < 1 / PositionReader.LARGEST) {
      throw new BadCell(columns.of(Role.WEIGHT), "a weight must be above 0");
    }
    point.setLoad(orOne(row, Role.LOAD));
    if (isGiven(row, Role.STANDARD)) {
      point.setStandard(atLeastZero(row, Role.STANDARD));
    }
    if (columns.has(Role.POPULATION)) {
      point.setPopulation(atLeastZero(row, Role.POPULATION));
    }
    return point;
  }

  private void describeHost(Host host, Row row) {
    if (isGiven(row, Role.STATUS)) {
      String text = row.text(columns.of(Role.STATUS));
      SiteStatus status = SiteStatus.get(text.toLowerCase(Locale.ROOT));
      if (status == null) {
        throw unknownStatus(text, "candidate, required or forbidden");
      }
      host.setStatus(status);
    }
    if (isGiven(row, Role.MAX)) {
      host.setMaxFacilities(
          isUnlimited(row, Role.MAX) ? Studies.UNLIMITED : whole(row, Role.MAX, 0));
    }
  }

  private boolean isClosed(Row row) {
    String text = row.text(columns.of(Role.STATUS));
    String status = text.toLowerCase(Locale.ROOT);
    if (isGiven(row, Role.STATUS) && !OPEN.contains(status) && !CLOSED.contains(status)) {
      throw unknownStatus(text, "open or closed");
    }
    return CLOSED.contains(status);
  }

  private BadCell unknownStatus(String text, String known) {
    return new BadCell(
        columns.of(Role.STATUS),
        BadCell.quote(text) + " is not " + known,
        Cure.of(
            "Correct the status or, if the column means something else, give the role to none ("
                + part.flag(Role.STATUS, "")
                + ")."));
  }

  private boolean isGiven(Row row, Role role) {
    return columns.has(role) && !Table.isMissing(row.text(columns.of(role)));
  }

  private boolean isUnlimited(Row row, Role role) {
    return row.text(columns.of(role)).matches("(?i)unlimited|inf|infinity");
  }

  private double orOne(Row row, Role role) {
    if (columns.has(role) && row.text(columns.of(role)).isEmpty()) {
      defaulted.merge(role, 1L, Long::sum);
      return 1;
    }
    return columns.has(role) ? atLeastZero(row, role) : 1;
  }

  private int whole(Row row, Role role, int least) {
    double value = table.number(row, columns.of(role));
    if (value != Math.rint(value) || value < least || value > Integer.MAX_VALUE) {
      throw new BadCell(
          columns.of(role),
          role.label()
              + " must be a whole number of at least "
              + least
              + ", not "
              + BadCell.quote(row.text(columns.of(role))));
    }
    return (int) value;
  }

  private double atLeastZero(Row row, Role role) {
    double value = PositionReader.bounded(table, row, columns.of(role));
    if (value < 0) {
      throw new BadCell(
          columns.of(role),
          role.label() + " cannot be negative, but is " + row.text(columns.of(role)));
    }
    return value;
  }
}
