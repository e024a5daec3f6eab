package org.pcenter.io.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;
import org.pcenter.io.table.Table;

/** A point shapefile, loose or zipped: a row for each shape, with its position and attributes. */
public final class ShapefileSource implements RowSource {
  private static final int HEADER_BYTES = 100;
  private static final Set<Integer> POINT_TYPES = Set.of(1, 11, 21);

  private final Path file;
  private final String entry;
  private final List<String> header = new ArrayList<>(List.of(Table.GEOMETRY_X, Table.GEOMETRY_Y));
  private final List<String> notes = new ArrayList<>();
  private final Charset charset;
  private final String projection;
  private final long size;

  /** Opens a shapefile; {@code entry} is its name inside a zip file, or null if it is loose. */
  public ShapefileSource(Path file, String entry, Charset chosen) throws IOException {
    this.file = file;
    this.entry = entry;
    try (FileSystem zip = openZip()) {
      Path shapes = zip == null ? file : zip.getPath(entry);
      size = Files.size(shapes);
      projection = shortText(sibling(shapes, "prj"));
      charset = chosen != null ? chosen : codePage(shortText(sibling(shapes, "cpg")));
      Path attributes = sibling(shapes, "dbf");
      if (attributes == null) {
        notes.add("there is no .dbf file beside it, so it has positions only.");
      } else {
        try (InputStream in = Files.newInputStream(attributes)) {
          header.addAll(new DbaseReader(in, charset).names());
        }
      }
    }
  }

  @Override
  public void read(Predicate<Row> visitor) throws IOException {
    try (FileSystem zip = openZip()) {
      Path shapes = zip == null ? file : zip.getPath(entry);
      Path attributes = sibling(shapes, "dbf");
      try (DataInputStream in =
              new DataInputStream(new BufferedInputStream(Files.newInputStream(shapes)));
          InputStream table = attributes == null ? null : Files.newInputStream(attributes)) {
        readRecords(in, table == null ? null : new DbaseReader(table, charset), visitor);
      }
    }
  }

  @Override
  public Optional<List<String>> header() {
    return Optional.of(header);
  }

  @Override
  public long mostRows() {
    return size / 12;
  }

  @Override
  public String rowNoun() {
    return "record";
  }

  @Override
  public Optional<String> coordinateSystem() {
    return Optional.ofNullable(projection);
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  private void readRecords(DataInputStream in, DbaseReader table, Predicate<Row> visitor)
      throws IOException {
    ByteBuffer start = littleEndian(in, HEADER_BYTES);
    if (!POINT_TYPES.contains(start.getInt(32))) {
      throw new IOException(
          "it holds lines, areas or multipoints; export their centroids, or the layer as GeoJSON");
    }
    long number = 0;
    for (long left = 2L * Integer.reverseBytes(start.getInt(24)) - HEADER_BYTES; left > 0; ) {
      in.readInt();
      long length = 2L * in.readInt();
      number++;
      if (length < 4 || length > HEADER_BYTES || (table != null && number > table.recordCount())) {
        throw new IOException(
            "record " + number + " is damaged, or has no attributes in the .dbf file");
      }
      left -= 8 + length;
      if (!visitor.test(row(number, littleEndian(in, (int) length), table))) {
        return;
      }
    }
    if (table != null && number != table.recordCount()) {
      throw new IOException(
          "it has "
              + Words.count(number, "shape")
              + ", but its .dbf file has "
              + Words.count(table.recordCount(), "record"));
    }
  }

  private Row row(long number, ByteBuffer shape, DbaseReader table) throws IOException {
    String[] texts = new String[header.size()];
    double[] numbers = new double[texts.length];
    Arrays.fill(numbers, Double.NaN);
    if (table != null && !table.next(texts, numbers, 2)) {
      return new Row(number, texts, numbers, "it is marked as deleted");
    }
    if (shape.capacity() < 20 || !POINT_TYPES.contains(shape.getInt(0))) {
      return new Row(number, texts, numbers, "it has no position");
    }
    for (int axis = 0; axis < 2; axis++) {
      numbers[axis] = shape.getDouble(4 + 8 * axis);
      texts[axis] = String.valueOf(numbers[axis]);
    }
    return new Row(number, texts, numbers, null);
  }

  private FileSystem openZip() throws IOException {
    return entry == null ? null : FileSystems.newFileSystem(file);
  }

  private static ByteBuffer littleEndian(DataInputStream in, int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static Path sibling(Path shapes, String extension) {
    String stem = shapes.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".";
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(ending -> shapes.resolveSibling(stem + ending))
        .filter(Files::exists)
        .findFirst()
        .orElse(null);
  }

  private static String shortText(Path path) throws IOException {
    if (path == null) {
      return null;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String text = new String(in.readNBytes(1 << 14), UTF_8).replace("\ufeff", "").strip();
      return text.isEmpty() ? null : text;
    }
  }

  private static Charset codePage(String name) throws IOException {
    try {
      return name == null
          ? null
          : Charset.forName(
              name.replaceFirst("^(ANSI |OEM )?(\\d{3,4})$", "cp$2")
                  .replaceFirst("^8859-?", "ISO-8859-")
                  .replace("65001", "UTF-8"));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "its .cpg file names the unknown encoding " + BadCell.quote(name) + " (--encoding NAME)",
          e);
    }
  }
}
