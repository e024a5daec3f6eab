package org.pcenter.io.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pcenter.core.Words;
import org.pcenter.io.internal.csv.CsvSource;
import org.pcenter.io.internal.excel.XlsSource;
import org.pcenter.io.internal.excel.XlsxSource;
import org.pcenter.io.internal.geojson.GeoJsonSource;
import org.pcenter.io.internal.orlib.PmedReader;
import org.pcenter.io.internal.shapefile.ShapefileSource;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.internal.tsplib.TsplibReader;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.RowSource;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.FileFaults;
import org.pcenter.model.study.Study;

/** Chooses a file's reader by its content, as names are often wrong. */
public final class Formats {
  private static final int ZIP = 0x504b0304;
  private static final int OLE = 0xd0cf11e0;
  private static final int SHAPEFILE = 9994;

  /** Real tables pack to a tenth or so. POI applies the same ratio to what it really unpacks. */
  private static final int MOST_PACKING = 100;

  private static final Pattern TSPLIB =
      Pattern.compile(
          "(?im)^\\s*(DIMENSION\\s*:\\s*\\S+|NODE_COORD_SECTION|EDGE_WEIGHT_SECTION)\\s*$");
  private static final Pattern OR_LIBRARY =
      Pattern.compile("\\A\\s*\\d+[ \\t]+\\d+[ \\t]+\\d+[ \\t]*(\\R|\\z)");

  private Formats() {}

  /** Returns the rows of a file that holds a table. */
  public static RowSource rows(Path file, TableOptions options) {
    try {
      int signature = signature(file);
      if (signature == ZIP) {
        return unzip(file, options);
      }
      if (signature == OLE) {
        return new XlsSource(file, options.sheet());
      }
      if (signature == SHAPEFILE) {
        return new ShapefileSource(file, null, options.encoding());
      }
      TextFile text = TextFile.of(file, options.encoding());
      String start = text.start(1024).stripLeading();
      if (start.startsWith("<")) {
        throw new IOException("it is XML or HTML; save it as CSV, xlsx or GeoJSON");
      }
      return start.matches("(?s)(\\{|\\[\\s*[\\[{]).*")
          ? new GeoJsonSource(text)
          : new CsvSource(text);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /** Reads a TSPLIB or OR-Library file; returns nothing for any other. */
  public static Optional<Study> benchmark(Path file, Charset encoding, boolean declaredDistance) {
    try {
      if (Set.of(ZIP, OLE, SHAPEFILE).contains(signature(file))) {
        return Optional.empty();
      }
      TextFile text = TextFile.of(file, encoding);
      String start = text.start(8192);
      if (TSPLIB.matcher(start).find()) {
        return Optional.of(TsplibReader.read(text, declaredDistance));
      }
      return OR_LIBRARY.matcher(start).find()
          ? Optional.of(PmedReader.read(text))
          : Optional.empty();
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  private static int signature(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(
          "it is a pipe or a device, and has to be read more than once; save it to a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(4), 4)).getInt();
    }
  }

  private static RowSource unzip(Path file, TableOptions options) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : zip.stream().toList()) {
        // A .dbf file is mostly padding, packs very well, and is never held in memory.
        boolean packedHard =
            entry.getSize() > Math.max(10_000_000, MOST_PACKING * entry.getCompressedSize())
                && !entry.getName().endsWith(".dbf");
        if (packedHard || entry.getSize() > Limits.UNPACKED_BYTES) {
          throw new IOException(
              entry.getName()
                  + " in it unpacks to "
                  + Words.count(entry.getSize(), "byte")
                  + ", which is past the limit, as in a zip bomb");
        }
        names.add(entry.getName());
      }
    } catch (ZipException e) {
      throw new IOException("it is a zip file or workbook that is damaged or cut short", e);
    }
    if (names.contains("[Content_Types].xml")) {
      return new XlsxSource(file, options.sheet());
    }
    List<String> shapes =
        names.stream()
            .filter(
                name ->
                    name.toLowerCase(Locale.ROOT).endsWith(".shp") && !name.startsWith("__MACOSX"))
            .toList();
    if (shapes.size() != 1) {
      throw new IOException(
          "it is a zip file, but neither an xlsx workbook nor one shapefile; unpack it or save it"
              + " as xlsx");
    }
    return new ShapefileSource(file, shapes.get(0), options.encoding());
  }
}
