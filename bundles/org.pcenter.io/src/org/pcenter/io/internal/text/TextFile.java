package org.pcenter.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A text file whose encoding is known. It is the one place where bytes become characters. */
public final class TextFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private final Path path;
  private final Charset charset;
  private final int markLength;
  private final boolean guessed;

  private TextFile(Path path, Charset charset, int markLength, boolean guessed) {
    this.path = path;
    this.charset = charset;
    this.markLength = markLength;
    this.guessed = guessed;
  }

  /** Goes by a byte-order mark, then the user's choice, then the content. */
  public static TextFile of(Path path, Charset chosen) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(path)) {
      start = in.readNBytes(1024);
    }
    for (Charset charset : MARKED) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(start, 0, Math.min(mark.length, start.length), mark, 0, mark.length)) {
        return new TextFile(path, charset, mark.length, false);
      }
    }
    if (chosen != null) {
      return new TextFile(path, chosen, 0, false);
    }
    long evenZeros =
        IntStream.range(0, start.length).filter(k -> start[k] == 0 && k % 2 == 0).count();
    long oddZeros =
        IntStream.range(0, start.length).filter(k -> start[k] == 0 && k % 2 == 1).count();
    if (4 * Math.abs(evenZeros - oddZeros) > start.length) {
      return new TextFile(
          path,
          oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE,
          0,
          false);
    }
    if (evenZeros + oddZeros > 0) {
      throw new IOException("it is not text, a workbook or a shapefile");
    }
    boolean utf8 = isUtf8(path);
    return new TextFile(path, utf8 ? UTF_8 : WINDOWS, 0, !utf8);
  }

  public Path path() {
    return path;
  }

  /** Opens the text after its byte-order mark. Bytes that the encoding lacks are an error. */
  public BufferedReader open() throws IOException {
    InputStream in = Files.newInputStream(path);
    in.skipNBytes(markLength);
    Reader decoding =
        new InputStreamReader(in, charset.newDecoder()) {

          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            try {
              return super.read(buffer, offset, length);
            } catch (CharacterCodingException e) {
              throw new IOException(
                  "it is not valid " + charset + " text; name its encoding (--encoding NAME)", e);
            }
          }
        };
    return new BufferedReader(decoding, 1 << 16);
  }

  /** Returns the first characters. */
  public String start(int length) throws IOException {
    try (Reader reader = open()) {
      char[] buffer = new char[length];
      return new String(buffer, 0, Math.max(0, reader.read(buffer)));
    }
  }

  /** Returns what the user should know about the encoding. */
  public List<String> notes() {
    return guessed
        ? List.of(
            "it is not UTF-8, so it is read as Windows-1252. If names look wrong, name its encoding"
                + " (--encoding NAME).")
        : List.of();
  }

  private static boolean isUtf8(Path path) throws IOException {
    try (Reader reader = new InputStreamReader(Files.newInputStream(path), UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
