package org.pcenter.ui.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.model.study.TravelMode;
import org.pcenter.osm.Extract;
import org.pcenter.osm.TagFilter;
import org.pcenter.osm.TaggedPlaces;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** What to take from an OpenStreetMap extract, and how its roads are travelled. */
final class ExtractPage extends ImportPage {
  private static final List<String> TRAVEL = List.of("Car", "Emergency vehicle", "Bike", "On foot");
  private static final String BY_TAG = "At places with a tag";

  /** Null for a new study. */
  private final Scenario scenario;

  private final Map<Part, TagChoice> tags = new EnumMap<>(Part.class);
  private final Map<String, Placement> placements = new LinkedHashMap<>();
  private final Map<String, DistanceKind> distances = new LinkedHashMap<>();
  private Combo placement;
  private Combo distance;
  private Combo travel;
  private Text maxSnap;
  private ProgressStrip<Contents> progress;
  private List<Object> filesShown = List.of();
  private boolean filling;
  private String fault;

  private record Contents(String description, Map<String, Integer> counts) {}

  ExtractPage(ImportChoices choices, Scenario scenario) {
    super("Choose from the map", choices);
    this.scenario = scenario;
  }

  @Override
  void fill(Composite page) {
    Composite grid = Widgets.grid(page, 3, 0);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    tag(grid, Part.DEMAND, "&Demand points", "Choose a tag, or type any as key=value.");
    tag(grid, Part.EXISTING, "&Existing facilities", "Commas join several tags.");
    placement = list(grid, "New facilities &may go", "", List.of());
    tag(grid, Part.SITES, "Tag of the &sites", "For a file of sites, go back a page.");
    distance = list(grid, "Me&asure", "", List.of());
    travel = list(grid, "&Travel by", "Speeds and direction are in the scenario's form.", TRAVEL);
    travel.select(scenario == null ? 0 : scenario.getTravel().getValue());
    Widgets.label(grid, "Farthest from a &road (m)");
    maxSnap = Widgets.wide(Widgets.named(new Text(grid, SWT.BORDER), "Farthest from a road"));
    maxSnap.setText(
        Numbers.show(
            Objects.requireNonNullElseGet(scenario, StudyFactory.eINSTANCE::createScenario)
                .getMaxSnap()));
    maxSnap.addListener(SWT.Modify, event -> take());
    Widgets.hint(grid, "The next page lists the places that are farther.");
    progress =
        new ProgressStrip<>(
            page,
            this::show,
            reason -> {
              fault = reason;
              take();
            },
            this::count);
  }

  @Override
  Control enter() {
    List<Object> files =
        List.of(
            choices.extract(),
            Arrays.stream(Part.values())
                .map(part -> choices.hasOwnFile(part) ? choices.sources.get(part).file() : "")
                .toList());
    if (!files.equals(filesShown)) {
      filesShown = files;
      filling = true;
      offerTags();
      offerPlacements();
      offerDistances();
      filling = false;
    }
    count();
    return Stream.of(Part.DEMAND, Part.EXISTING)
        .map(part -> tags.get(part).combo)
        .filter(Combo::getEnabled)
        .findFirst()
        .orElse(placement);
  }

  @Override
  void leave() {
    progress.cancel();
  }

  private void tag(Composite grid, Part part, String label, String hint) {
    Widgets.label(grid, label);
    tags.put(part, new TagChoice(grid, part, this::take));
    Widgets.hint(grid, hint);
  }

  private Combo list(Composite grid, String label, String hint, List<String> items) {
    Widgets.label(grid, label);
    Combo combo = Widgets.wide(Widgets.choice(grid, "Map " + Widgets.unmarked(label), items));
    combo.addListener(SWT.Selection, event -> take());
    Widgets.hint(grid, hint);
    return combo;
  }

  private void offerTags() {
    tags.forEach(
        (part, choice) -> {
          int own = scenario == null ? 0 : part.places(Studies.of(scenario)).size();
          if (choices.hasOwnFile(part)) {
            choice.reset("From " + choices.sources.get(part).file().getFileName(), "", false);
          } else if (part == Part.SITES) {
            choice.reset("", "", true);
          } else if (part == Part.DEMAND && (own == 0 || choices.sources.containsKey(part))) {
            choice.reset("", TagFilter.BUILDINGS, true);
          } else {
            choice.reset(
                own == 0 ? "None" : "The study's " + Words.count(own, part.noun()), "", true);
          }
        });
  }

  private void offerPlacements() {
    placements.clear();
    boolean listed =
        choices.hasOwnFile(Part.SITES)
            || (scenario != null && !Studies.of(scenario).getSites().isEmpty());
    if (listed) {
      placements.put("At the listed sites", Placement.SITES);
    }
    if (!choices.hasOwnFile(Part.SITES)) {
      placements.put("At the demand points", Placement.DEMAND);
      placements.put("At any road junction", Placement.JUNCTIONS);
      placements.put(BY_TAG, Placement.SITES);
    }
    Placement now =
        scenario == null
            ? null
            : scenario.getPlacement() == Placement.ANYWHERE
                ? Placement.JUNCTIONS
                : scenario.getPlacement();
    select(placement, placements, now);
  }

  private void offerDistances() {
    distances.clear();
    boolean given =
        choices.sources.containsKey(Part.MATRIX) || choices.sources.containsKey(Part.NETWORK);
    if (!given) {
      distances.put("Travel time on the roads", DistanceKind.DRIVE_TIME);
      distances.put("Length along the roads", DistanceKind.ROAD_LENGTH);
    }
    boolean onRoads = scenario != null && Studies.isOnRoads(scenario);
    if (given || (scenario != null && !onRoads)) {
      distances.put(
          (given ? "By your own distances" : "As now") + "; the roads are only for the map", null);
    }
    boolean hadRoads = scenario != null && Studies.of(scenario).getRoads() != null;
    select(
        distance,
        distances,
        onRoads ? scenario.getDistance() : hadRoads ? null : DistanceKind.DRIVE_TIME);
  }

  private static <T> void select(Combo combo, Map<String, T> entries, T wanted) {
    combo.setItems(entries.keySet().toArray(String[]::new));
    combo.select(Math.max(0, new ArrayList<>(entries.values()).indexOf(wanted)));
  }

  private void count() {
    Path file = choices.extract().orElseThrow();
    fault = null;
    setMessage("You need not wait for the counts.");
    take();
    progress.start(
        cancellation -> {
          Extract extract = Extract.open(file, cancellation).verified(cancellation);
          return new Contents(
              file.getFileName()
                  + extract
                      .date()
                      .map(day -> " has data of " + day)
                      .orElse(" does not give its date")
                  + ". "
                  + extract.credit()
                  + ".",
              TaggedPlaces.placeCounts(extract, TagFilter.USUAL, cancellation));
        });
  }

  private void show(Contents contents) {
    setMessage(Widgets.literal(contents.description()));
    filling = true;
    tags.values().forEach(choice -> choice.offer(contents.counts()));
    filling = false;
  }

  /** Copies what the page shows to the choices. */
  private void take() {
    if (filling) {
      return;
    }
    boolean byTag = placement.getText().equals(BY_TAG);
    tags.get(Part.SITES).combo.setEnabled(byTag);
    choices.tags.clear();
    tags.forEach(
        (part, choice) -> {
          if (choice.combo.getEnabled() && !choice.tag().isEmpty()) {
            choices.tags.put(part, choice.tag());
          }
        });
    choices.distance = distances.get(distance.getText());
    boolean junctions = placements.get(placement.getText()) == Placement.JUNCTIONS;
    boolean staysAnywhere =
        junctions
            && choices.distance == null
            && scenario != null
            && scenario.getPlacement() == Placement.ANYWHERE;
    choices.placement = staysAnywhere ? null : placements.get(placement.getText());
    choices.travel = TravelMode.get(travel.getSelectionIndex());
    choices.maxSnap = maxSnap.getText().strip();
    travel.setEnabled(choices.distance != null);
    maxSnap.setEnabled(choices.distance != null);
    String lack =
        scenario == null && !choices.allSources().containsKey(Part.DEMAND)
            ? "Say which tag the demand points have, such as building."
            : byTag && !choices.tags.containsKey(Part.SITES)
                ? "Say which tag the sites have, such as amenity=school."
                : junctions && !staysAnywhere && choices.distance == null
                    ? "Facilities can go at junctions only if distances are along the roads."
                    : null;
    setErrorMessage(lack != null ? lack : fault == null ? null : Widgets.literal(fault));
    setPageComplete(lack == null);
  }
}
