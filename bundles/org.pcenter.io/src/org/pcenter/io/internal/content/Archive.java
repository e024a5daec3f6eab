package org.pcenter.io.internal.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files in a zip file. Their names are only ever labels: nothing is written under them. */
public final class Archive {
  /** The format's own code page for names that are not marked as UTF-8. It has all 256 bytes. */
  private static final Charset LEGACY = Charset.forName("IBM437");

  private final Content packed;
  private final List<Content> entries = new ArrayList<>();

  /** Lists the files, and refuses a zip bomb. */
  public Archive(Content packed) throws IOException {
    this.packed = packed;
    Set<String> names = new HashSet<>();
    try (LocalFile local = packed.onDisk();
        ZipFile zip = new ZipFile(local.path().toFile(), LEGACY)) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        String name = readableName(entry.getName());
        long limit = Packing.limit(name, entry.getCompressedSize());
        if (entry.getSize() > limit) {
          throw Packing.bomb(name, limit);
        }
        if (!names.add(entry.getName())) {
          throw new IOException("it holds two files called " + name + "; unpack the right one");
        }
        entries.add(new Entry(name, entry));
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw unreadable(e);
    }
  }

  /** Returns the files, without the folders. */
  public List<Content> entries() {
    return entries;
  }

  /** Returns the file with a name, in any letter case if none has just that. */
  public Optional<Content> find(String name) {
    return entries.stream()
        .filter(entry -> entry.name().equalsIgnoreCase(name))
        .max(Comparator.comparing(entry -> entry.name().equals(name)));
  }

  /** Many programs write UTF-8 without marking it, and macOS writes accents apart. */
  private static String readableName(String stored) {
    String name = stored;
    if (LEGACY.newEncoder().canEncode(stored)) {
      String unmarked = new String(stored.getBytes(LEGACY), UTF_8);
      name = unmarked.indexOf('\ufffd') < 0 ? unmarked : stored;
    }
    return Normalizer.normalize(name.replace('\\', '/'), Normalizer.Form.NFC);
  }

  private static IOException unreadable(Exception cause) {
    String reason = String.valueOf(cause.getMessage());
    if (reason.contains("encrypted")) {
      return new IOException("it is a zip file with a password; unpack it", cause);
    }
    return new IOException(
        reason.contains("compression method")
            ? "it is a zip file that is packed in an unusual way; unpack it"
            : "it is a zip file or workbook that is damaged or cut short",
        cause);
  }

  private final class Entry implements Content {
    private final String name;
    private final ZipEntry stored;
    private boolean verified;

    Entry(String name, ZipEntry stored) {
      this.name = name;
      this.stored = stored;
    }

    @Override
    public Path file() {
      return packed.file();
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public long size() {
      return stored.getSize();
    }

    @Override
    public Optional<Content> sibling(String other) {
      return find(other);
    }

    @Override
    public InputStream open() throws IOException {
      if (!verified) {
        verify();
        verified = true;
      }
      return unpack();
    }

    /** Java checks neither the sum nor the size, and a changed digit would pass for data. */
    private void verify() throws IOException {
      try (CheckedInputStream in = new CheckedInputStream(unpack(), new CRC32())) {
        if (Packing.measure(in, size()) != size()
            || in.getChecksum().getValue() != stored.getCrc()) {
          throw new ZipException("wrong size or checksum");
        }
      } catch (ZipException | EOFException e) {
        throw unreadable(e);
      }
    }

    private InputStream unpack() throws IOException {
      LocalFile local = packed.onDisk();
      try {
        ZipFile zip = new ZipFile(local.path().toFile(), LEGACY);
        InputStream in = zip.getInputStream(stored);
        if (in == null) {
          zip.close();
          throw new ZipException("no entry " + name);
        }
        return new FilterInputStream(in) {
          private boolean closed;

          @Override
          public void close() throws IOException {
            if (!closed) {
              closed = true;
              try (local) {
                zip.close();
              }
            }
          }
        };
      } catch (IOException e) {
        local.close();
        throw e;
      }
    }
  }
}
