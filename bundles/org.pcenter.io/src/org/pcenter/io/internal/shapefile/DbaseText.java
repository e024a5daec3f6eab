package org.pcenter.io.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Settles the encoding of a dBASE table, after seeing its values, and decodes them. */
final class DbaseText {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int MOST_SAMPLES = 5000;

  /** The encodings of other scripts that can be told from the text. */
  private static final String DETECTED =
      "Shift_JIS|GB18030|EUC-JP|EUC-KR|Big5|KOI8-R|windows-125[1356]|ISO-8859-[78]";

  private static final String CURE = " If names look wrong, name its encoding (--encoding NAME).";

  private final List<byte[]> samples = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Null while each value is UTF-8 if it can be, and else Windows-1252. */
  private Charset charset;

  /** Keeps a value as evidence if it is more than ASCII. */
  void see(byte[] bytes, int offset, int length) {
    for (int k = offset; k < offset + length && samples.size() < MOST_SAMPLES; k++) {
      if (bytes[k] < 0) {
        samples.add(Arrays.copyOfRange(bytes, offset, offset + length));
        return;
      }
    }
  }

  /**
   * Goes by the name, then the language byte, then the content. Text that is plainly UTF-8
   * overrules the language byte, which programs leave as it was.
   */
  void settle(Optional<Charset> named, int language) {
    charset = named.orElseGet(() -> isUtf8() ? UTF_8 : CodePages.ofLanguage(language).orElse(null));
    if (charset == null && isOtherScript()) {
      charset = detect();
      warnings.add(
          "its .dbf file names no encoding that fits, so "
              + (charset == null ? WESTERN : charset)
              + " is a guess."
              + CURE);
    } else if (charset == null && !samples.isEmpty()) {
      notes.add("its .dbf file is not UTF-8, so it is read as Windows-1252." + CURE);
    } else if (charset != null && !fits(charset)) {
      warnings.add("its .dbf file has text that is not valid " + charset + "." + CURE);
    }
  }

  /** Returns a value, without a character that the field's end has cut. */
  String decode(byte[] bytes, int offset, int length) {
    String text = new String(bytes, offset, length, charset == null ? UTF_8 : charset);
    if (text.indexOf('\ufffd') < 0) {
      return text.strip();
    }
    return (charset == null
            ? new String(bytes, offset, length, WESTERN)
            : wholeCharacters(Arrays.copyOfRange(bytes, offset, offset + length), charset))
        .strip();
  }

  List<String> notes() {
    return notes;
  }

  List<String> warnings() {
    return warnings;
  }

  /** "Café" in a code page looks like cut UTF-8, so whole characters must be the rule. */
  private boolean isUtf8() {
    long withWhole =
        samples.stream()
            .filter(value -> wholeCharacters(value, UTF_8).chars().anyMatch(c -> c > 127))
            .count();
    return fits(UTF_8) && withWhole > 0 && 2 * withWhole >= samples.size();
  }

  private boolean fits(Charset candidate) {
    return samples.stream()
        .allMatch(value -> wholeCharacters(value, candidate).indexOf('\ufffd') < 0);
  }

  /** Accents stand alone among plain letters; other scripts come in runs. */
  private boolean isOtherScript() {
    long withRun =
        samples.stream()
            .map(value -> decode(value, 0, value.length).getBytes(WESTERN))
            .filter(DbaseText::hasRun)
            .count();
    return 2 * withRun > samples.size();
  }

  private static boolean hasRun(byte[] value) {
    int run = 0;
    for (int k = 0; k < value.length && run < 3; k++) {
      run = value[k] < 0 ? run + 1 : 0;
    }
    return run == 3;
  }

  private Charset detect() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (byte[] value : samples) {
      text.writeBytes(value);
      text.write(' ');
    }
    return Arrays.stream(new CharsetDetector().setText(text.toByteArray()).detectAll())
        .map(CharsetMatch::getName)
        .filter(name -> name.matches(DETECTED))
        .map(CodePages::spelled)
        .filter(this::fits)
        .findFirst()
        .orElse(null);
  }

  private static String wholeCharacters(byte[] value, Charset encoding) {
    CharsetDecoder decoder =
        encoding
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    CharBuffer text = CharBuffer.allocate(2 * value.length);
    // Told that more may follow, a decoder holds back a character that is not complete.
    decoder.decode(ByteBuffer.wrap(value), text, false);
    return text.flip().toString();
  }
}
