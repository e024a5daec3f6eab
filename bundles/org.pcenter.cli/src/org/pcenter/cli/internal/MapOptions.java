package org.pcenter.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.install.UserFolder;
import org.pcenter.map.BaseMaps;
import org.pcenter.map.MapChoices;
import org.pcenter.map.MapImage;
import org.pcenter.map.MapTheme;
import org.pcenter.map.ScenarioMap;
import org.pcenter.map.base.MbTiles;
import org.pcenter.map.base.TileServer;
import org.pcenter.map.scene.PlaceLabels;
import org.pcenter.model.AtomicFile;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.analysis.Review;
import picocli.CommandLine.Option;

/** The options that draw a map, and that give it tiles. */
final class MapOptions {
  private static final Pattern SIZE = Pattern.compile("([0-9]{1,5})[xX×]([0-9]{1,5})");
  private static final int LEAST_SIDE = 300;
  private static final int LONGEST_SIDE = 8000;

  @Option(names = "--map", paramLabel = "OUT.png", description = "Draw the plan on a map.")
  Path file;

  @Option(
      names = "--map-view",
      paramLabel = "VIEW",
      description = "What its colours show: times (the default), catchments or change.")
  String view;

  @Option(
      names = "--map-against",
      paramLabel = "SCENARIO",
      description = "Show the change from this scenario's result, and not from today.")
  String against;

  @Option(
      names = "--map-size",
      paramLabel = "WxH",
      description = "Its size in pixels. Default: 1650x1125.")
  String size;

  @Option(
      names = "--map-labels",
      paramLabel = "COLUMN",
      description = "Label places by name, id, none or another column.")
  String labels;

  @Option(
      names = "--tiles",
      paramLabel = "FILE|URL",
      description =
          "The base map: an MBTiles file, which the study keeps, or an address with {z}, {x} and"
              + " {y}, whose server learns where the study lies.")
  String tiles;

  @Option(
      names = "--tiles-credit",
      paramLabel = "TEXT",
      description = "The credit that the server's terms ask for.")
  String credit;

  /** Returns the files that are read for the map, and so must not be written. */
  List<Path> inputs() {
    return tiles == null || TileServer.isAddress(tiles) ? List.of() : List.of(Path.of(tiles));
  }

  /** Refuses options that make no sense, before anything is read. */
  void check() {
    if (file == null
        && (server().isPresent()
            || Stream.of(view, against, size, labels).anyMatch(Objects::nonNull))) {
      throw new InputException(
          "A map's view, size, labels or tile address is given, but no file to draw it in (--map"
              + " OUT.png).");
    }
    if (file != null && !file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new InputException("--map writes a PNG picture, so " + file + " must end in .png.");
    }
    if (credit != null && server().isEmpty()) {
      throw new InputException("--tiles-credit applies to a tile address (--tiles URL).");
    }
    if (theme() != MapTheme.CHANGE && against != null) {
      throw new InputException("--map-against applies to a map of the change (--map-view change).");
    }
    pixels();
  }

  /**
   * Also refuses files that would destroy an input, for a command whose other output is a report.
   */
  void check(List<Path> read, Path report) {
    check();
    List<Path> taken = new ArrayList<>(read);
    taken.addAll(inputs());
    Stream.of(report, file)
        .filter(Objects::nonNull)
        .forEach(
            output -> {
              OutputOptions.requireApart(output, taken);
              taken.add(output);
            });
  }

  /** Gives the study its tiles and refuses, before any solving, a map that cannot be drawn. */
  void applyTo(Scenario scenario) {
    Study study = Studies.of(scenario);
    if (tiles != null && !study.isGeographic()) {
      throw new InputException(BaseMaps.PLANAR);
    }
    for (Path tileFile : inputs()) {
      MbTiles.open(tileFile);
      study.setTiles(tileFile.toAbsolutePath().normalize().toString());
    }
    if (file != null) {
      MapImage.requireCoordinates(study);
      if (scenario.getName().equals(against)) {
        throw new InputException(
            "--map-against names the scenario that is drawn. Name another, or give this run a name"
                + " of its own (--name NAME).");
      }
      if (theme() == MapTheme.CHANGE) {
        ScenarioMap.against(scenario, choices().against());
      }
      if (labels != null
          && PlaceLabels.choices(study).stream().noneMatch(labels::equalsIgnoreCase)) {
        throw new InputException(
            "--map-labels must be one of "
                + Words.all(PlaceLabels.choices(study))
                + ", not \""
                + labels
                + "\".");
      }
    }
  }

  /** Draws the map if there is a file for it, and says so. */
  void writeIfAsked(Review review, Terminal terminal) {
    if (file != null) {
      write(review, terminal);
      terminal.say("Wrote " + file);
    }
  }

  /** Draws the map in its file, and warns of what is missing from it. */
  void write(Review review, Terminal terminal) {
    int[] pixels = pixels();
    // Ctrl-C has ended the search; it must not end the map of that search too.
    MapImage image =
        MapImage.of(review, choices(), server(), pixels[0], pixels[1], Cancellation.NEVER);
    image.notes().forEach(terminal::warn);
    AtomicFile.write(file, out -> out.write(image.png()));
  }

  private MapChoices choices() {
    return new MapChoices(
        theme(), Objects.requireNonNullElse(against, ""), Objects.requireNonNullElse(labels, ""));
  }

  private MapTheme theme() {
    if (view == null) {
      return against == null ? MapTheme.TIMES : MapTheme.CHANGE;
    }
    return Arrays.stream(MapTheme.values())
        .filter(theme -> theme.name().equalsIgnoreCase(view))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--map-view must be times, catchments or change, not \"" + view + "\"."));
  }

  private int[] pixels() {
    Matcher sides = SIZE.matcher(Objects.requireNonNullElse(size, "1650x1125"));
    int[] pixels =
        sides.matches()
            ? new int[] {Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2))}
            : new int[] {0};
    if (Arrays.stream(pixels).anyMatch(side -> side < LEAST_SIDE || side > LONGEST_SIDE)) {
      throw new InputException(
          "--map-size must be a width and a height from "
              + LEAST_SIDE
              + " to "
              + LONGEST_SIDE
              + ", such as 2200x1500, not \""
              + size
              + "\".");
    }
    return pixels;
  }

  private Optional<TileServer> server() {
    return Optional.ofNullable(tiles)
        .filter(TileServer::isAddress)
        .map(
            address ->
                new TileServer(
                    address, Objects.requireNonNullElse(credit, ""), UserFolder.tiles()));
  }
}
