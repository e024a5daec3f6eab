package org.pcenter.io.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.pcenter.core.Words;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.geometry.FeatureRow;
import org.pcenter.io.internal.geometry.GeometrySource;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;

/** A shapefile: a row for each record that is not deleted, with its position and attributes. */
public final class ShapefileSource implements RowSource, GeometrySource {
  private final List<String> header = new ArrayList<>(FeatureRow.POSITION);
  private final List<String> notes = new ArrayList<>();
  private final Optional<String> projection;
  private final Content file;
  private final Shapes shapes;

  /** Null without a .dbf file. */
  private final DbaseTable table;

  /** Reads the shapes and the files beside them. */
  public ShapefileSource(Content file, Charset chosen) throws IOException {
    this.file = file;
    projection = shortText(file, "prj");
    Content attributes = file.sidecar("dbf").orElse(null);
    if (attributes == null) {
      table = null;
      shapes = Shapes.inOrder(file);
      notes.add("there is no .dbf file beside it, so it has positions only.");
    } else {
      table = new DbaseTable(attributes, chosen != null ? Optional.of(chosen) : codePage(file));
      shapes = shapesOfRecords(file);
      header.addAll(table.names());
      notes.addAll(table.text().notes());
      if (!table.deleted().isEmpty()) {
        notes.add(
            "what is marked as deleted is left out: "
                + Words.named(
                    "record", table.deleted().stream().mapToObj(k -> "" + (k + 1)).toList())
                + ".");
      }
    }
    if (shapes.areAreas()) {
      notes.add(FeatureRow.CENTROIDS);
    }
  }

  @Override
  public void read(Predicate<Row> visitor) throws IOException {
    if (table == null) {
      for (int k = 0; k < shapes.count(); k++) {
        if (!visitor.test(row(k, k))) {
          return;
        }
      }
      return;
    }
    boolean deletedHaveShapes = shapes.count() == table.recordCount();
    int[] kept = {0};
    table.forEachRecord(
        k -> table.deleted().get(k) || visitor.test(row(k, deletedHaveShapes ? k : kept[0]++)));
  }

  @Override
  public boolean readGeometries(ObjLongConsumer<Supplier<Geometry>> visitor) throws IOException {
    SortedMap<Long, Integer> recordAtOffset = new TreeMap<>();
    int records = table == null ? shapes.count() : table.recordCount();
    for (int k = 0; k < records; k++) {
      if (table == null || !table.deleted().get(k)) {
        int shape = shapes.count() == records ? k : recordAtOffset.size();
        recordAtOffset.put(shapes.get(shape).offset(), k + 1);
      }
    }
    Shapes.readAgain(file, recordAtOffset, visitor);
    return true;
  }

  @Override
  public Optional<List<String>> header() {
    return Optional.of(header);
  }

  @Override
  public long mostRows() {
    return shapes.count();
  }

  @Override
  public String rowNoun() {
    return "record";
  }

  @Override
  public Optional<String> coordinateSystem() {
    return projection;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public List<String> warnings() {
    return table == null ? List.of() : table.text().warnings();
  }

  private Shapes shapesOfRecords(Content file) throws IOException {
    Optional<Shapes> indexed = Shapes.byIndex(file).filter(this::matchesRecords);
    Shapes found = indexed.isPresent() ? indexed.get() : Shapes.inOrder(file);
    if (!matchesRecords(found)) {
      throw new IOException(
          "it has "
              + Words.count(found.count(), "shape")
              + ", but its .dbf file has "
              + Words.count(table.recordCount(), "record"));
    }
    return found;
  }

  /** Either each record has a shape, or each that is not deleted. */
  private boolean matchesRecords(Shapes found) {
    return found.count() == table.recordCount()
        || found.count() == table.recordCount() - table.deleted().cardinality();
  }

  private Row row(int recordIndex, int shapeIndex) {
    FeatureRow row = new FeatureRow(recordIndex + 1L, header.size());
    if (table != null) {
      table.fill(row);
    }
    Shapes.Shape shape = shapes.get(shapeIndex);
    return shape.fault() == null ? row.at(shape.position()) : row.bad(shape.fault());
  }

  private static Optional<Charset> codePage(Content file) throws IOException {
    Optional<String> name = shortText(file, "cpg");
    return name.isPresent() ? CodePages.named(name.get()) : Optional.empty();
  }

  private static Optional<String> shortText(Content file, String ending) throws IOException {
    Content sidecar = file.sidecar(ending).orElse(null);
    return sidecar == null
        ? Optional.empty()
        : Optional.of(new String(sidecar.start(1 << 14), UTF_8).replace("\ufeff", "").trim())
            .filter(text -> !text.isEmpty());
  }
}
