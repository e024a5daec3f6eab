package org.pcenter.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.io.FacilityMerge;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.DistanceChange;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Roads;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.osm.Extract;
import org.pcenter.planning.RoadImport;
import org.pcenter.planning.ScenarioRoads;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which files to read, and how. */
final class InputOptions {
  @Mixin final LandOptions land = new LandOptions();
  @Mixin final RoadOptions roads = new RoadOptions();
  @Mixin final UpdateOptions update = new UpdateOptions();

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description =
          "A study, a table of demand points (CSV, Excel, ODS, GeoJSON, shapefile, GeoPackage,"
              + " KML), an OpenStreetMap extract, or a TSPLIB or OR-Library file.")
  Path input;

  @Option(
      names = "--sites",
      paramLabel = "demand|anywhere|junctions|FILE",
      description =
          "Where new facilities may go. Default: demand; with --matrix, its sites. For a study,"
              + " listed means its own sites.")
  String sites;

  @Option(
      names = "--existing",
      paramLabel = "FILE",
      description = "Facilities that are open already.")
  Path existing;

  @Option(
      names = "--distance",
      paramLabel = "KIND",
      description =
          "euclidean, rounded, manhattan, great-circle, tsplib, matrix, network, or on roads"
              + " drive-time or road-length. Default: what suits the data.")
  String distance;

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Distances or times: wide (a row per demand point) or long.")
  Path matrix;

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "An edge list whose nodes have the places' ids.")
  Path network;

  @Option(names = "--directed", description = "The network's edges run one way.")
  boolean directed;

  @Option(
      names = "--unit",
      paramLabel = "TEXT",
      description =
          "The unit of the distances. For places on Earth, m, km, ft, mi or nmi converts them.")
  String unit;

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "NAME may be a number. Demand roles: id name x y lon lat lat-lon lon-lat x-y alpha weight"
              + " load population standard status max capacity delay. ROLE= gives the role to no"
              + " column.")
  Map<String, String> demandColumns = new HashMap<>();

  @Option(
      names = "--site-column",
      paramLabel = "ROLE=NAME",
      description = "Roles: id name x y lon lat lat-lon lon-lat x-y status max capacity delay.")
  Map<String, String> siteColumns = new HashMap<>();

  @Option(
      names = "--existing-column",
      paramLabel = "ROLE=NAME",
      description = "Roles as for sites.")
  Map<String, String> existingColumns = new HashMap<>();

  @Option(
      names = "--matrix-column",
      paramLabel = "ROLE=NAME",
      description = "Long-form roles: demand site cost. cost= reads it as wide.")
  Map<String, String> matrixColumns = new HashMap<>();

  @Option(
      names = "--network-column",
      paramLabel = "ROLE=NAME",
      description = "Roles: from to cost reverse-cost.")
  Map<String, String> networkColumns = new HashMap<>();

  @Option(
      names = {"--sheet", "--layer"},
      paramLabel = "[PART=]NAME",
      description =
          "A workbook's sheet, a GeoPackage's layer or a zip file's table. PART is demand (the"
              + " default), sites, existing, matrix or network.")
  List<String> sheets = new ArrayList<>();

  @Option(
      names = "--header-row",
      paramLabel = "[PART=]N",
      description = "The row with the column names; 0 if there is none, and columns go by number.")
  List<String> headerRows = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "[PART=]NAME",
      description = "The encoding of text files; without PART, of all.")
  List<String> encodings = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "[PART=]point|comma",
      description = "The decimal mark; without PART, in all files.")
  List<String> decimals = new ArrayList<>();

  @Option(
      names = "--crs",
      paramLabel = "EPSG:CODE",
      description = "The coordinate system of x and y where a file declares none that is known.")
  String coordinateSystem;

  @Option(
      names = "--no-route",
      paramLabel = "VALUE",
      description = "A value in the matrix or network that stands for no route, such as -1.")
  List<String> noRoute = new ArrayList<>();

  @Option(
      names = "--merge-within",
      paramLabel = "METRES",
      description = "Count existing facilities this close to each other as one.")
  Double mergeWithin;

  @Option(names = "--skip-bad-rows", description = "Go on without rows that cannot be used.")
  boolean skipBadRows;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Which scenario of a study. Default: the first.")
  String scenarioName;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description =
          "Work on a copy of the scenario with this name, which --save adds to the study.")
  String copyName;

  private boolean hasOwnP;

  /** Reads the files and returns the scenario to work on. */
  Scenario load(Terminal terminal) {
    boolean isStudy = StudyFile.isStudy(input);
    Study study = isStudy ? StudyFile.load(input) : StudyFactory.eINSTANCE.createStudy();
    if (isStudy && study.getScenarios().isEmpty()) {
      throw new InputException(input + " has no scenario.");
    }
    Scenario chosen = isStudy ? ScenarioChoice.find(study, scenarioName, terminal) : null;
    if (!isStudy && scenarioName != null) {
      throw new InputException(
          input + " is not a study, so it has no scenario to choose. --name names a new one.");
    }
    Path extract = roads.extract(isStudy ? null : input);
    // First, so that a wrong file is refused before the others are read.
    Roads link =
        extract == null
            ? null
            : ScenarioRoads.link(Extract.open(extract, terminal).verified(terminal));
    DistanceKind kind = distanceKind(study, chosen, link);
    Map<Part, Path> files = files(update.demandFile(input, isStudy), study);
    StudyImport reading =
        new StudyImport(
            update.applyTo(request(files), files).distance(kind).cancellation(terminal), study);
    reading.run();
    reading.notes().forEach(terminal::say);
    hasOwnP = isStudy || reading.broughtP();
    Scenario scenario =
        isStudy ? ScenarioChoice.named(chosen, copyName) : study.getScenarios().get(0);
    if (!isStudy && copyName != null) {
      scenario.setName(copyName);
    }
    if (link != null) {
      study.setRoads(link);
    }
    applyPlacementAndDistance(scenario, kind, isStudy, terminal);
    roads.applyTo(scenario);
    RoadImport.leaveOutFarPlaces(
        scenario,
        new RoadImport.PlaceFiles(
            files.get(Part.DEMAND), files.get(Part.SITES), files.get(Part.EXISTING)),
        skipBadRows,
        terminal);
    if (mergeWithin != null) {
      terminal.say(FacilityMerge.merge(study, mergeWithin));
    }
    land.applyTo(scenario, terminal);
    return scenario;
  }

  /** Returns the files that are read. */
  List<Path> files() {
    return Stream.concat(
            Stream.of(input, update.demand, roads.file, existing, matrix, network, sitesFile()),
            land.files())
        .filter(Objects::nonNull)
        .toList();
  }

  private Path sitesFile() {
    return sites != null && placement() == Placement.SITES && !sites.equals("listed")
        ? Path.of(sites)
        : null;
  }

  /** Returns whether the input says how many facilities to place. */
  boolean hasOwnP() {
    return hasOwnP;
  }

  /** Returns the file of each part that is read. */
  private Map<Part, Path> files(Path demand, Study study) {
    Map<Part, Path> files = new EnumMap<>(Part.class);
    files.put(Part.DEMAND, demand);
    files.put(Part.SITES, sitesFile());
    files.put(Part.EXISTING, existing);
    files.replaceAll((part, named) -> roads.fileOf(part, named, demand, study));
    return files;
  }

  private ImportRequest request(Map<Part, Path> files) {
    if (directed && network == null) {
      throw new InputException("--directed applies to a --network, but none is given.");
    }
    ImportRequest request =
        new ImportRequest()
            .placement(placement())
            .coordinateSystem(coordinateSystem)
            .directed(directed)
            .noRoute(noRoute)
            .skipBadRows(skipBadRows);
    add(request, Part.DEMAND, files.get(Part.DEMAND), demandColumns);
    add(request, Part.SITES, files.get(Part.SITES), siteColumns);
    add(request, Part.EXISTING, files.get(Part.EXISTING), existingColumns);
    add(request, Part.MATRIX, matrix, matrixColumns);
    add(request, Part.NETWORK, network, networkColumns);
    return request;
  }

  private void add(ImportRequest request, Part part, Path file, Map<String, String> columns) {
    if (file == null) {
      if (!columns.isEmpty()) {
        throw new InputException(
            "Columns are chosen for a file of "
                + part.name().toLowerCase(Locale.ROOT)
                + ", but none is read "
                + part.hint(part.roles().get(0))
                + ".");
      }
      return;
    }
    String headerRow = Values.forPart(headerRows, part, false);
    TableOptions options =
        new TableOptions(
            Optional.ofNullable(roads.tags(part)).orElse(Values.forPart(sheets, part, false)),
            Values.charset(Values.forPart(encodings, part, true)),
            Values.decimalMark(Values.forPart(decimals, part, true)),
            headerRow == null
                ? 0
                : Values.whole("--header-row", headerRow, 0) == 0
                    ? TableOptions.NO_HEADER
                    : Integer.parseInt(headerRow));
    request.source(part, new Source(file, options, Values.roles(part, columns)));
  }

  private void applyPlacementAndDistance(
      Scenario scenario, DistanceKind kind, boolean isStudy, Terminal terminal) {
    Study study = Studies.of(scenario);
    if (placement() != null) {
      scenario.setPlacement(placement());
    } else if (matrix != null && !study.getSites().isEmpty()) {
      scenario.setPlacement(Placement.SITES);
    }
    if (matrix != null || network != null) {
      DistanceChange.apply(scenario, Studies.usualDistance(study), StudyChanges.DIRECT)
          .ifPresent(terminal::warn);
      if (kind != null && kind != scenario.getDistance()) {
        throw new InputException(
            "--distance "
                + distance
                + " would leave the "
                + scenario.getDistance()
                + " unused; give one or the other.");
      }
    } else if (kind != null) {
      boolean declaredAsMatrix =
          kind == DistanceKind.TSPLIB
              && !study.getTsplibType().isEmpty()
              && study.getMatrix() != null;
      DistanceChange.apply(
              scenario, declaredAsMatrix ? DistanceKind.MATRIX : kind, StudyChanges.DIRECT)
          .ifPresent(terminal::warn);
    }
    if (unit != null
        && isStudy
        && Studies.hasOwnLengths(study)
        && !unit.equals(Studies.unit(scenario))) {
      throw new InputException(
          "The study's places have standards or delays of their own in "
              + Studies.unit(scenario)
              + ". Import them again in the new unit.");
    }
    if (unit != null) {
      Studies.setUnit(scenario, unit);
    }
  }

  private Placement placement() {
    Placement named =
        sites == null
            ? null
            : switch (sites) {
              case "demand" -> Placement.DEMAND;
              case "anywhere" -> Placement.ANYWHERE;
              // Release 1.0 read a file of this name.
              case "junctions" ->
                  Files.isRegularFile(Path.of(sites)) ? Placement.SITES : Placement.JUNCTIONS;
              default -> Placement.SITES;
            };
    if (roads.tags(Part.SITES) != null && named != null && named != Placement.SITES) {
      throw new InputException(
          "--sites " + sites + " would leave --site-tag unused; give one or the other.");
    }
    return roads.tags(Part.SITES) == null ? named : Placement.SITES;
  }

  /**
   * Returns the distance that the options ask for, or null. Roads ask for drive time, unless they
   * only come with a matrix, or are a study's own, found again.
   */
  private DistanceKind distanceKind(Study study, Scenario chosen, Roads link) {
    if (distance != null) {
      return RoadOptions.oneOf("--distance", distance, DistanceKind.VALUES);
    }
    boolean settled =
        chosen != null
            && link != null
            && (Studies.isOnRoads(chosen)
                || (study.getRoads() != null
                    && study.getRoads().getDigest().equals(link.getDigest())));
    if (roads.file != null && (matrix != null || network != null)) {
      throw new InputException(
          "--roads and "
              + (matrix != null ? "--matrix" : "--network")
              + " both give distances. To keep the roads for the map alone, say so (--distance "
              + (matrix != null ? "matrix" : "network")
              + ").");
    }
    return link == null || settled || matrix != null || network != null
        ? null
        : DistanceKind.DRIVE_TIME;
  }
}
