package org.pcenter.io.internal.content;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Bytes that can be read again and again: a file, or something packed in one. */
public interface Content {
  /** Returns the bytes of a file. */
  static Content of(Path file) {
    return new LooseFile(file);
  }

  /** Returns the user's file, which messages name. */
  Path file();

  /** Returns the own name, with its folders if it is in a zip file. */
  String name();

  /** Returns the number of bytes, unpacked. */
  long size() throws IOException;

  /** Opens the bytes from their start. */
  InputStream open() throws IOException;

  /** Returns what lies beside this under a name, in any letter case. */
  Optional<Content> sibling(String name) throws IOException;

  /** Returns the bytes as a file, for a library that takes nothing else. */
  default LocalFile onDisk() throws IOException {
    return LocalFile.copyOf(this);
  }

  /** Returns what has this name with another ending, such as "dbf". */
  default Optional<Content> sidecar(String ending) throws IOException {
    return sibling(name().replaceFirst("\\.[^./]*$", "") + "." + ending);
  }

  /** Returns the name's ending in lower case, without the dot. */
  default String ending() {
    int dot = name().lastIndexOf('.');
    return dot > name().lastIndexOf('/') ? name().substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  /** Returns the first bytes. */
  default byte[] start(int length) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    }
  }
}
