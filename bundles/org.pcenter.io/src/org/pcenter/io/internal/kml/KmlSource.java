package org.pcenter.io.internal.kml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.pcenter.core.Words;
import org.pcenter.io.internal.content.Choices;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.geometry.FeatureRow;
import org.pcenter.io.internal.geometry.GeometrySource;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;

/** KML, streamed: a row for each placemark, of all folders or of the one that is named. */
public final class KmlSource implements RowSource, GeometrySource {
  private static final int MOST_FIELDS = 10_000;
  private static final String ID = "id";
  private static final String OUTSIDE_FOLDERS = "(no folder)";
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  private final Path file;
  private final List<KmlDocument> documents = new ArrayList<>();
  private final Set<String> ownNames = new HashSet<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Set<String> folders = new LinkedHashSet<>();
  private final List<String> layers;
  private final String prefix;
  private final String layer;
  private String folder;
  private boolean namesAreIds;
  private long placemarks;
  private boolean areas;

  /** Reads a KML file, or those of a KMZ file, for the folders and the names of the fields. */
  public KmlSource(List<Content> files, String wanted, Charset encoding) throws IOException {
    file = files.get(0).file();
    for (Content content : files) {
      documents.add(new KmlDocument(TextFile.of(content, encoding)));
      ownNames.add(content.name());
    }
    survey();
    if (placemarks == 0) {
      throw new IOException(
          links().isEmpty()
              ? "it has no placemarks"
              : "it has no placemarks, only a network link, which is never followed; save the"
                  + " linked data as KML");
    }
    prefix = sharedPrefix();
    layers = layerNames();
    layer = wanted == null ? null : layers.get(find(wanted));
    if (layer != null) {
      folder = prefix + (layer.equals(OUTSIDE_FOLDERS) ? "" : layer);
      survey();
    }
  }

  @Override
  public void read(Predicate<Row> visitor) throws IOException {
    long[] number = {0};
    for (KmlDocument document : documents) {
      if (!document.read(
          (placemark, path) ->
              !isChosen(path) || visitor.test(row(++number[0], placemark, document)))) {
        return;
      }
    }
  }

  @Override
  public boolean readGeometries(ObjLongConsumer<Supplier<Geometry>> visitor) throws IOException {
    long[] number = {0};
    for (KmlDocument document : documents) {
      document.read(
          (placemark, path) -> {
            if (isChosen(path)) {
              visitor.accept(placemark.isArea() ? placemark::geometry : () -> null, ++number[0]);
            }
            return true;
          });
    }
    return true;
  }

  @Override
  public Optional<List<String>> header() {
    return Optional.of(List.copyOf(columns.keySet()));
  }

  @Override
  public long mostRows() {
    return placemarks;
  }

  @Override
  public String rowNoun() {
    return "placemark";
  }

  @Override
  public Optional<String> sheet() {
    return Optional.ofNullable(layer);
  }

  @Override
  public List<String> sheets() {
    return layers;
  }

  @Override
  public Optional<String> coordinateSystem() {
    return Optional.of("EPSG:4326");
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    documents.forEach(document -> notes.addAll(document.file().notes()));
    if (areas) {
      notes.add(FeatureRow.CENTROIDS);
    }
    return notes;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    documents.forEach(document -> warnings.addAll(document.file().warnings()));
    if (layer == null && folders.size() > 1) {
      warnings.add(
          "the placemarks of all folders are read as one table. To read only one of "
              + Words.list(layers)
              + ", name it (--layer NAME).");
    }
    if (!links().isEmpty()) {
      warnings.add(
          "network links are never followed, so the places in "
              + Words.list(links())
              + " are missing. Save them as KML.");
    }
    return warnings;
  }

  private void survey() throws IOException {
    columns.clear();
    FeatureRow.POSITION.forEach(this::addColumn);
    placemarks = 0;
    areas = false;
    Set<String> names = new HashSet<>();
    for (KmlDocument document : documents) {
      document.read(
          (placemark, path) -> {
            if (folders.add(path) && folders.size() > MOST_FIELDS) {
              throw Limits.exceeded(file.toString(), MOST_FIELDS, "folder");
            }
            if (isChosen(path)) {
              placemark.fields().keySet().forEach(this::addColumn);
              names.add(placemark.fields().getOrDefault(Placemark.NAME, ""));
              areas |= placemark.isArea();
              if (++placemarks > Limits.PLACES) {
                throw Limits.exceeded(file.toString(), Limits.PLACES, "placemark");
              }
            }
            return true;
          });
    }
    // A name is what the map shows, so it is the id wherever it can be one.
    namesAreIds =
        names.size() == placemarks
            && !names.contains("")
            && columns.keySet().stream().noneMatch(ID::equalsIgnoreCase);
    if (namesAreIds) {
      addColumn(ID);
    }
  }

  private void addColumn(String name) {
    columns.putIfAbsent(name, columns.size());
    if (columns.size() > MOST_FIELDS) {
      throw Limits.exceeded(file.toString(), MOST_FIELDS, "field name");
    }
  }

  private Row row(long number, Placemark placemark, KmlDocument document) {
    FeatureRow row = new FeatureRow(number, columns.size());
    placemark
        .fields()
        .forEach(
            (name, text) -> {
              if (document.isNumeric(name) && NUMBER.matcher(text).matches()) {
                row.number(columns.get(name), Double.parseDouble(text), text);
              } else {
                row.text(columns.get(name), text);
              }
            });
    if (namesAreIds) {
      row.text(columns.get(ID), placemark.fields().get(Placemark.NAME));
    }
    return row.at(placemark::geometry);
  }

  private boolean isChosen(String path) {
    return folder == null || path.equals(folder) || path.startsWith(folder + "/");
  }

  /** Returns the folders around everything, such as the document, which tell nothing apart. */
  private String sharedPrefix() {
    String first = folders.iterator().next();
    for (int end = first.lastIndexOf('/'); end >= 0; end = first.lastIndexOf('/', end - 1)) {
      String start = first.substring(0, end + 1);
      if (folders.stream().allMatch(path -> path.startsWith(start))) {
        return start;
      }
    }
    return "";
  }

  /** Returns each folder that has placemarks in it or further down. */
  private List<String> layerNames() {
    Set<String> names = new LinkedHashSet<>();
    for (String path : folders) {
      String name = path.substring(prefix.length());
      for (int end = name.indexOf('/'); end > 0; end = name.indexOf('/', end + 1)) {
        names.add(name.substring(0, end));
      }
      names.add(name.isEmpty() ? OUTSIDE_FOLDERS : name);
    }
    return List.copyOf(names);
  }

  private int find(String wanted) {
    Choices choices = new Choices(file, "layer", layers);
    List<String> endingSo =
        layers.stream()
            .filter(name -> Choices.same(name.substring(name.lastIndexOf('/') + 1), wanted))
            .toList();
    return choices.find(
        choices.named(wanted).isEmpty() && endingSo.size() == 1 ? endingSo.get(0) : wanted);
  }

  /** A KMZ file's links to its own parts lose nothing, as all of those are read. */
  private List<String> links() {
    return documents.stream()
        .flatMap(document -> document.links().stream())
        .filter(link -> !ownNames.contains(link.replaceFirst("^\\./", "")))
        .map(BadCell::quote)
        .toList();
  }
}
