package org.pcenter.cli.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.io.LandImport;
import org.pcenter.model.Studies;
import org.pcenter.model.study.LandArea;
import org.pcenter.model.study.Scenario;
import picocli.CommandLine.Option;

/** The options that say on which land new facilities may stand. */
final class LandOptions {
  private static final String FORBID = "--forbid-area";
  private static final String ALLOW = "--allow-area";

  @Option(
      names = FORBID,
      paramLabel = "FILE[#LAYER]",
      description = "Polygons in which no new facility may stand. May be repeated.")
  List<String> forbidden = new ArrayList<>();

  @Option(
      names = ALLOW,
      paramLabel = "FILE[#LAYER]",
      description = "Polygons outside which no new facility may stand. May be repeated.")
  List<String> allowed = new ArrayList<>();

  /** A file, with the layer or null. A name that is a file's as it stands has no layer. */
  private record Named(Path file, String layer) {
    static Named of(String text) {
      int mark = text.lastIndexOf('#');
      // A layer's name may have signs for which Path.of would throw on Windows.
      return mark < 0 || new File(text).exists() || !Files.exists(Path.of(text.substring(0, mark)))
          ? new Named(Path.of(text), null)
          : new Named(Path.of(text.substring(0, mark)), text.substring(mark + 1));
    }
  }

  /** Puts the land of each option that is given in place of the scenario's own of that kind. */
  void applyTo(Scenario scenario, Terminal terminal) {
    replace(scenario.getForbiddenLand(), FORBID, forbidden, scenario, terminal);
    replace(scenario.getAllowedLand(), ALLOW, allowed, scenario, terminal);
  }

  /** Returns the files that are read. */
  Stream<Path> files() {
    return Stream.concat(forbidden.stream(), allowed.stream()).map(text -> Named.of(text).file);
  }

  private static void replace(
      List<LandArea> areas, String flag, List<String> names, Scenario scenario, Terminal terminal) {
    if (!names.isEmpty()) {
      areas.clear();
    }
    for (Named named : names.stream().map(Named::of).toList()) {
      try {
        LandImport land = LandImport.read(named.file, named.layer, Studies.of(scenario));
        areas.addAll(land.areas());
        land.warnings().forEach(warning -> terminal.warn(aimed(warning, flag)));
      } catch (InputException e) {
        throw new InputException(aimed(e.getMessage(), flag), e);
      }
    }
  }

  /** The flags for layers and encodings are those of other files. */
  private static String aimed(String message, String flag) {
    return message
        .replaceAll("\\(--(?:layer|sheet) ", "(" + flag + " FILE#")
        .replaceAll(" \\(--encoding [^()]*\\)", "");
  }
}
