package org.pcenter.ui.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.RoadSpeed;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.model.study.TravelDirection;
import org.pcenter.model.study.TravelMode;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.roads.RoadNetwork;
import org.pcenter.roads.Travel;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Latest;
import org.pcenter.ui.internal.widgets.Numbers;

/** How the roads are travelled. The rows show only where the distance is on roads. */
final class RoadRows {
  private final FormRows rows;
  private final Session session;
  private final Latest<Map<String, Double>> measuring;
  private FormRows speedRows;
  private List<String> listed = List.of();

  /** For each class of the extract, its mean km/h where the planner gives none. */
  private Map<String, Double> usual = Map.of();

  RoadRows(FormRows rows) {
    this.rows = rows;
    session = rows.session;
    // Whatever is wrong with the roads, the assessment says.
    measuring =
        new Latest<>(
            "Measuring the speeds", rows.parent(), this::showUsual, fault -> showUsual(Map.of()));
  }

  void add() {
    rows.when(
        Studies::isOnRoads,
        () -> {
          rows.heading("Roads");
          rows.choice(
              "&Travel",
              List.of("By car", "By emergency vehicle", "By bike", "On foot"),
              Literals.SCENARIO__TRAVEL,
              TravelMode.VALUES);
          rows.when(
              scenario -> scenario.getTravel() == TravelMode.EMERGENCY,
              () ->
                  rows.hint("A car that may also use the roads that are tagged for emergencies."));
          rows.choice(
              "Direction",
              List.of("From the facility", "To the facility"),
              Literals.SCENARIO__DIRECTION,
              TravelDirection.VALUES);
          rows.hint("Engines leave it; patients go to it.");
          rows.when(scenario -> scenario.getDistance() == DistanceKind.DRIVE_TIME, this::addSpeeds);
          rows.length(
                  "Farthest from a road",
                  Literals.SCENARIO__MAX_SNAP,
                  Numbers::atLeastZero,
                  any -> "m")
              .box
              .setMessage("");
          rows.hint("A place beyond that is a problem. The way to the road always counts.");
        });
    session.on(Session.Topic.ASSESSMENT, this::measureUsual);
  }

  private void addSpeeds() {
    rows.field(
        "Speed factor",
        "1",
        Literals.SCENARIO__SPEED_FACTOR,
        text -> text.isEmpty() ? 1 : Numbers.aboveZero(text));
    rows.hint("Multiplies every speed. Traffic is not modelled; 0.8 is a fifth slower.");
    rows.fold(
        "Speeds by road class",
        scenario -> !scenario.getSpeeds().isEmpty(),
        () -> {
          rows.hint(
              "In km/h, before the factor. Grey numbers are the means of the extract's roads.");
          rows.onRefresh(this::listClasses);
          speedRows = rows.section();
        });
  }

  private void measureUsual() {
    Assessment assessment = session.assessment().orElseThrow();
    Scenario snapshot = assessment.scenario();
    // With a problem, the roads have been prepared.
    if (snapshot.getDistance() == DistanceKind.DRIVE_TIME && assessment.problem().isPresent()) {
      measuring.request(
          cancellation ->
              ScenarioRoads.network(snapshot, cancellation)
                  .map(RoadRows::beforeFactor)
                  .orElse(Map.of()));
    }
  }

  private static Map<String, Double> beforeFactor(RoadNetwork network) {
    Map<String, Double> speeds = new HashMap<>(network.speeds());
    speeds.put(Travel.OFF_ROAD, network.offRoadSpeed());
    speeds.replaceAll((roadClass, kmh) -> kmh / network.travel().speedFactor());
    return speeds;
  }

  private void showUsual(Map<String, Double> speeds) {
    usual = speeds;
    listClasses(session.scenario());
    speedRows.refreshLabels();
  }

  /**
   * Lists the classes that the extract has, and any other with a speed, so that none goes unseen.
   */
  private void listClasses(Scenario scenario) {
    List<String> classes =
        Stream.concat(
                Travel.classes().stream()
                    .filter(any -> usual.containsKey(any) || own(any).isPresent()),
                scenario.getSpeeds().stream().map(RoadSpeed::getRoadClass))
            .distinct()
            .toList();
    if (!classes.equals(listed) && speedRows.fields().stream().noneMatch(Field::isTyping)) {
      listed = classes;
      speedRows.replace(() -> classes.forEach(this::addSpeed));
    }
  }

  private void addSpeed(String roadClass) {
    Field field =
        speedRows.field(
            label(roadClass),
            () -> own(roadClass).map(Numbers::show).orElse(""),
            text -> set(roadClass, text));
    speedRows.onRefresh(
        any ->
            field.box.setMessage(
                usual.containsKey(roadClass)
                    ? String.valueOf(Math.round(usual.get(roadClass)))
                    : ""));
  }

  private Optional<Double> own(String roadClass) {
    return session.scenario().getSpeeds().stream()
        .filter(speed -> speed.getRoadClass().equals(roadClass))
        .map(RoadSpeed::getKmh)
        .reduce((first, last) -> last);
  }

  private void set(String roadClass, String text) {
    List<RoadSpeed> speeds = new ArrayList<>(session.scenario().getSpeeds());
    speeds.removeIf(speed -> speed.getRoadClass().equals(roadClass));
    if (!text.isEmpty()) {
      RoadSpeed speed = StudyFactory.eINSTANCE.createRoadSpeed();
      speed.setRoadClass(roadClass);
      speed.setKmh(Numbers.aboveZero(text));
      speeds.add(speed);
    }
    session
        .document()
        .edit("Set a speed")
        .replace(session.scenario().getSpeeds(), speeds)
        .run(List.of(session.scenario(), roadClass));
  }

  private static String label(String roadClass) {
    return roadClass.isEmpty()
        ? "No class"
        : Character.toUpperCase(roadClass.charAt(0)) + roadClass.substring(1).replace('_', ' ');
  }
}
