package org.pcenter.io.internal.content;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** What a gzip file holds. */
public final class Gzipped implements Content {
  private final Content packed;
  private final long size;

  /** Unpacks it once, to know that it is whole and within the limits. */
  public Gzipped(Content packed) throws IOException {
    this.packed = packed;
    long limit = Packing.limit(name(), packed.size());
    try (InputStream in = open()) {
      size = Packing.measure(in, limit);
    } catch (ZipException | EOFException e) {
      throw new IOException("it is a gzip file that is damaged or cut short", e);
    }
    if (size > limit) {
      throw Packing.bomb(name(), limit);
    }
  }

  @Override
  public Path file() {
    return packed.file();
  }

  @Override
  public String name() {
    return packed.name().replaceFirst("(?i)\\.gz$", "");
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public InputStream open() throws IOException {
    InputStream in = packed.open();
    try {
      return new GZIPInputStream(in, 1 << 16);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public Optional<Content> sibling(String name) throws IOException {
    Optional<Content> gzipped = packed.sibling(name + ".gz");
    return gzipped.isPresent() ? Optional.of(new Gzipped(gzipped.get())) : packed.sibling(name);
  }
}
