package org.pcenter.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.content.Content;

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

  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\A\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final Content content;
  private final Charset charset;
  private final int markLength;
  private final boolean guessed;
  private final List<String> brokenLines;

  private TextFile(Content content, Charset charset, int markLength, boolean guessed) {
    this(content, charset, markLength, guessed, List.of());
  }

  private TextFile(
      Content content, Charset charset, int markLength, boolean guessed, List<String> brokenLines) {
    this.content = content;
    this.charset = charset;
    this.markLength = markLength;
    this.guessed = guessed;
    this.brokenLines = brokenLines;
  }

  /** Finds the encoding of a file on disk. */
  public static TextFile of(Path path, Charset chosen) throws IOException {
    return of(Content.of(path), chosen);
  }

  /** Goes by a byte-order mark, then the user's choice, an XML declaration, and the content. */
  public static TextFile of(Content content, Charset chosen) throws IOException {
    byte[] start = content.start(1024);
    for (Charset charset : MARKED) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(start, 0, Math.min(mark.length, start.length), mark, 0, mark.length)) {
        return known(content, charset, mark.length);
      }
    }
    if (chosen != null) {
      return known(content, chosen, 0);
    }
    long evenZeros =
        IntStream.range(0, start.length).filter(k -> start[k] == 0 && k % 2 == 0).count();
    long oddZeros =
        IntStream.range(0, start.length).filter(k -> start[k] == 0 && k % 2 == 1).count();
    if (4 * Math.abs(evenZeros - oddZeros) > start.length) {
      return new TextFile(
          content,
          oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE,
          0,
          false);
    }
    if (evenZeros + oddZeros > 0) {
      throw new IOException("it is not text, a workbook or a shapefile");
    }
    String top = new String(start, StandardCharsets.ISO_8859_1);
    Matcher declared = XML_DECLARATION.matcher(top);
    if (declared.find()
        && !declared.group(1).matches("(?i)utf.*")
        && Charset.isSupported(declared.group(1))) {
      return known(content, Charset.forName(declared.group(1)), 0);
    }
    Utf8Check check = check(content);
    return check.isUtf8(top.matches("(?s)\\s*[{<].*"))
        ? new TextFile(content, UTF_8, 0, false, check.brokenLines())
        : new TextFile(content, WINDOWS, 0, true);
  }

  /** Returns the user's file, which messages name. */
  public Path path() {
    return content.file();
  }

  /** Returns the number of bytes. */
  public long size() throws IOException {
    return content.size();
  }

  /** Opens the text after its byte-order mark. Bytes that the encoding lacks are an error. */
  public BufferedReader open() throws IOException {
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(
                brokenLines.isEmpty() ? CodingErrorAction.REPORT : CodingErrorAction.REPLACE);
    InputStream in = content.open();
    in.skipNBytes(markLength);
    Reader decoding =
        new InputStreamReader(in, decoder) {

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

  /** Returns what is wrong with the text, though it can be read. */
  public List<String> warnings() {
    return brokenLines.isEmpty()
        ? List.of()
        : List.of(
            "it is UTF-8 but for a cut or broken character in "
                + Words.named("line", brokenLines)
                + ", which is read as \ufffd. If names look wrong, name its encoding"
                + " (--encoding NAME).");
  }

  private static TextFile known(Content content, Charset charset, int markLength)
      throws IOException {
    if (charset.equals(UTF_8)) {
      Utf8Check check = check(content);
      if (check.isUtf8(true) || (markLength > 0 && check.isOnlyCut())) {
        return new TextFile(content, UTF_8, markLength, false, check.brokenLines());
      }
    }
    return new TextFile(content, charset, markLength, false);
  }

  private static Utf8Check check(Content content) throws IOException {
    try (InputStream in = content.open()) {
      return new Utf8Check(in);
    }
  }
}
