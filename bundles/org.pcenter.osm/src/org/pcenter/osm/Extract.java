package org.pcenter.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;

/** An OpenStreetMap file: PBF or XML, which may be gzipped, told apart by content. */
public final class Extract {
  /** The credit that whatever shows OpenStreetMap's data must carry. */
  public static final String ATTRIBUTION = "© OpenStreetMap contributors";

  /** The largest file that is read. A large region has under 1 GB, and a continent over 10. */
  public static final long MOST_BYTES = 1_500_000_000L;

  private static final Pattern XML =
      Pattern.compile(
          "(?s)[^<]{0,3}\\s*(<\\?.*?\\?>\\s*|<!--.*?-->\\s*)*+<(!DOCTYPE )?osm[\\s>/].*");

  /** Files are opened after every edit of a study, and the digest of a large one takes seconds. */
  private static final Map<Path, Extract> OPENED = new ConcurrentHashMap<>();

  private final Path file;
  private final Stamp stamp;
  private final boolean isPbf;
  private final String digest;
  private volatile Summary summary;

  private record Stamp(long size, FileTime modified) {
    static Stamp of(Path file) throws IOException {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new IOException(
            attributes.isDirectory() ? "it is a folder" : "it is not a plain file");
      }
      return new Stamp(attributes.size(), attributes.lastModifiedTime());
    }
  }

  private record Summary(Bounds bounds, Optional<LocalDate> date, String credit) {}

  private Extract(Path file, Stamp stamp, Cancellation cancellation) throws IOException {
    this.file = file;
    this.stamp = stamp;
    if (stamp.size() > MOST_BYTES) {
      throw new IOException(
          "it has "
              + Words.count(stamp.size() / 1_000_000, "megabyte")
              + ", and the limit is "
              + Words.rounded(MOST_BYTES / 1e6)
              + "; use an extract of the region alone, as PBF");
    }
    String start = start(file);
    isPbf = isPbf(start);
    if (!isPbf && !isXml(start)) {
      throw new IOException(
          start.isBlank()
              ? "it is empty"
              : start.startsWith("BZh")
                  ? "it is packed with bzip2; unpack it, or download the .osm.pbf file"
                  : start.contains("<osmChange")
                      ? "it lists changes to the map, and is not a map itself"
                      : start.toLowerCase(Locale.ROOT).contains("<html")
                          ? "it is a web page, as a failed download leaves; download it again"
                          : "it is not an OpenStreetMap extract (.osm.pbf, .osm or .osm.gz)");
    }
    digest = digestOf(file, cancellation);
  }

  /**
   * Returns whether a file is meant to be an extract, going by its first bytes or else its name.
   */
  public static boolean isExtract(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    boolean named =
        file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(pbf|osm(\\.gz|\\.bz2)?)");
    try {
      String start = start(file);
      return isPbf(start)
          || isXml(start)
          || (named && !start.matches("(?s)[^<\\x00-\\x08]*[,;\\t][^\\x00]*"));
    } catch (IOException e) {
      return named;
    }
  }

  /**
   * Opens a file. Damage further in shows when it is first read.
   *
   * @throws InputException if it is missing, too large or no extract
   */
  public static Extract open(Path file, Cancellation cancellation) {
    try {
      Stamp stamp = Stamp.of(file);
      Extract known = OPENED.get(file);
      if (known == null || !known.stamp.equals(stamp)) {
        known = new Extract(file, stamp, cancellation);
        OPENED.put(file, known);
      }
      return known;
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  public Path file() {
    return file;
  }

  /** Returns a fingerprint of the file's bytes, in hexadecimal digits. */
  public String digest() {
    return digest;
  }

  /** Returns the day that the file declares, or else that of its newest edit. It may read it. */
  public Optional<LocalDate> date() {
    return summary().date();
  }

  /** Returns the {@link #ATTRIBUTION}, unless the file names another owner. It may read it. */
  public String credit() {
    return summary().credit();
  }

  /** Returns the box that the file declares, or else that of its nodes. It may read it. */
  public Bounds bounds() {
    return summary().bounds();
  }

  /**
   * Passes all elements to a visitor.
   *
   * @throws InputException if the file is cut short, damaged or empty, or has changed
   */
  public void read(OsmVisitor visitor, Cancellation cancellation) {
    Survey survey = new Survey(visitor, stamp.size(), cancellation);
    try (InputStream in = unpacked(file)) {
      if (isPbf) {
        new PbfReader(in, survey).read();
      } else {
        new XmlReader(survey).read(in);
      }
      if (!Stamp.of(file).equals(stamp)) {
        throw new IOException("it has changed while it was in use");
      }
      summary = new Summary(survey.bounds(), survey.date(), survey.credit());
    } catch (IOException e) {
      throw refusal(file, e);
    } catch (UncheckedIOException e) {
      throw refusal(file, e.getCause());
    }
  }

  /** Reads the file once, unless that has been done, to know that it is whole. */
  public Extract verified(Cancellation cancellation) {
    if (summary == null) {
      cancellation.announce("Reading " + file.getFileName());
      read(new OsmVisitor() {}, cancellation);
    }
    return this;
  }

  private Summary summary() {
    return verified(Cancellation.NEVER).summary;
  }

  private static boolean isPbf(String start) {
    return start.startsWith("\n\tOSMHeader", 4);
  }

  /** Without the zero bytes, UTF-16 reads like any other encoding. */
  private static boolean isXml(String start) {
    return XML.matcher(start.replace("\0", "")).matches();
  }

  private static String start(Path file) throws IOException {
    try (InputStream in = unpacked(file)) {
      return new String(in.readNBytes(2048), ISO_8859_1);
    }
  }

  private static InputStream unpacked(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    try {
      in.mark(2);
      boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return gzipped ? new GZIPInputStream(in, 1 << 16) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static String digestOf(Path file, Cancellation cancellation) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[1 << 20];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        cancellation.check();
        digest.update(buffer, 0, count);
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  private static InputException refusal(Path file, IOException fault) {
    String reason =
        fault instanceof NoSuchFileException
            ? "there is no such file"
            : fault instanceof AccessDeniedException
                ? "permission is denied"
                : fault instanceof EOFException || fault instanceof ZipException
                    ? "it is cut short or damaged; download it again"
                    : fault.getMessage();
    return new InputException(file + " cannot be read: " + reason + ".", fault);
  }
}
