package org.pcenter.io.internal.crs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;

/** Reads the words and numbers of definitions, and the tables that hold them. */
final class Names {
  private Names() {}

  /** Returns a name without the case, spaces and punctuation in which the dialects differ. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("^(d|gcs)_|[^a-z0-9+]", "");
  }

  static double finite(String text) {
    double value = Double.parseDouble(text);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(text);
    }
    return value;
  }

  /** Returns a resource of the bundle that has a class. */
  static String resource(Class<?> owner, String path) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
