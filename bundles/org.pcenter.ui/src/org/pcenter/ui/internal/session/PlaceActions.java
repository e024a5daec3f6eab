package org.pcenter.ui.internal.session;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.ui.internal.document.Places;
import org.pcenter.ui.internal.widgets.Dialogs;

/** Adds, moves, names and deletes sites and existing facilities, each as one step for Undo. */
public final class PlaceActions {
  private final Session session;

  /** Acts on a session's study. */
  public PlaceActions(Session session) {
    this.session = session;
  }

  /** Asks for a name, and adds a site or an existing facility to the study. */
  public void askToAdd(Part part, Point position) {
    if (Studies.isLookedUpById(session.scenario())) {
      Dialogs.error(
          "Nothing was added",
          new InputException(
              "The "
                  + session.scenario().getDistance()
                  + " has no distances from a new place. Import a "
                  + session.scenario().getDistance()
                  + " that has them."));
      return;
    }
    Dialogs.input(
            "Add " + part.noun(),
            "Every scenario of the study gets it.\nIts name, if you wish:",
            "",
            PlaceActions::checkName)
        .ifPresent(name -> add(part, position, name));
  }

  private void add(Part part, Point position, String name) {
    Place place = Places.create(session.study(), part, 1).get(0);
    place.setName(name);
    place.setX(position.x());
    place.setY(position.y());
    Places.add(session.document().edit("Add " + part.noun()), session.study(), part, List.of(place))
        .run();
    session.select(
        PlaceSelection.of(part, IntStream.of(Places.of(session.study(), part).size() - 1)));
    if (part == Part.SITES && session.scenario().getPlacement() != Placement.SITES) {
      session.say(
          "Site "
              + place.getId()
              + " counts only in scenarios whose new facilities go at listed sites.");
    }
  }

  /**
   * Moves a site for the study, and an existing facility for the study or this scenario, as asked.
   */
  public void move(Place place, Point position) {
    int scope =
        !(place instanceof ExistingFacility)
            ? 1
            : session.isScenarioOnly()
                ? 0
                : Dialogs.ask(
                    "Move " + Studies.name(place),
                    "Try the move in this scenario only? Today's figures and the other scenarios"
                        + " then keep the old position.\n\n"
                        + "Or correct its position in the study, for today and every scenario.",
                    "In this &scenario",
                    "In the s&tudy",
                    "Cancel");
    boolean lookedUp = Studies.isLookedUpById(session.scenario());
    if (scope == 0 && lookedUp) {
      Dialogs.error(
          "It cannot be moved",
          new InputException(
              "The "
                  + session.scenario().getDistance()
                  + " has no distances from the new position. Close the facility, and require"
                  + " a site in its place."));
    } else if (scope == 0 || scope == 1) {
      session
          .document()
          .edit("Move " + Studies.name(place))
          .seenFrom(session.scenario(), scope == 0)
          .set(place, Literals.PLACE__X, position.x())
          .set(place, Literals.PLACE__Y, position.y())
          .run();
      if (lookedUp) {
        session.say("Its distances stay those of the " + session.scenario().getDistance() + ".");
      }
    }
  }

  /** Asks for a place's name. */
  public void askName(Place place) {
    Dialogs.input("Name " + place.getId(), "Name:", place.getName(), PlaceActions::checkName)
        .ifPresent(
            name ->
                session
                    .document()
                    .edit("Name " + place.getId())
                    .set(place, Literals.PLACE__NAME, name)
                    .run());
  }

  /** Deletes the selected places from the study, and from what its scenarios say about them. */
  public void deleteSelected() {
    Part part = session.selection().part();
    List<Place> places = session.selection().places(session.study());
    session.select(PlaceSelection.none());
    session
        .document()
        .edit(
            "Delete "
                + (places.size() == 1
                    ? Studies.name(places.get(0))
                    : Words.count(places.size(), part.noun())))
        .remove(Places.of(session.study(), part), places)
        .run();
    session.say(
        "Deleted "
            + Words.count(places.size(), part.noun())
            + " from the study. Undo takes that back.");
  }

  /** Asks for the study's name. */
  public void askStudyName() {
    Dialogs.input(
            "Rename study",
            "The name that reports give it:",
            session.study().getName(),
            name -> {
              checkName(name);
              if (name.isEmpty()) {
                throw new InputException("A study needs a name.");
              }
            })
        .ifPresent(
            name ->
                session
                    .document()
                    .edit("Rename study")
                    .set(session.study(), Literals.STUDY__NAME, name)
                    .run());
  }

  /**
   * Returns whether the scenario's distances are a matrix's or a network's, whose unit is a word.
   */
  public boolean canNameUnit() {
    return Studies.isLookedUpById(session.scenario()) && distances() != null;
  }

  /** Asks what the numbers of the scenario's matrix or network stand for. */
  public void askUnit() {
    EObject distances = distances();
    EAttribute unit = distances instanceof Matrix ? Literals.MATRIX__UNIT : Literals.NETWORK__UNIT;
    Dialogs.input(
            "Name the unit",
            "What the numbers of the "
                + session.scenario().getDistance()
                + " stand for, such as min or km. They are not converted.",
            (String) distances.eGet(unit),
            PlaceActions::checkName)
        .ifPresent(
            text -> session.document().edit("Name the unit").set(distances, unit, text).run());
  }

  private EObject distances() {
    return session.scenario().getDistance() == DistanceKind.MATRIX
        ? session.study().getMatrix()
        : session.study().getNetwork();
  }

  /** Refuses what a study's file cannot hold. */
  static void checkName(String name) {
    if (name.chars().anyMatch(Character::isISOControl)) {
      throw new InputException("It cannot hold control characters.");
    }
  }
}
