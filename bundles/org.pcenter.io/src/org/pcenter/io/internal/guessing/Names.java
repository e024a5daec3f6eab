package org.pcenter.io.internal.guessing;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes column names apart, so that words are recognised whatever surrounds them. */
final class Names {
  private static final Pattern MARKS = Pattern.compile("\\p{Mn}");
  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  private Names() {}

  /** Returns the words of a name, in small letters and without accents. */
  static List<String> words(String name) {
    String bare = MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return BREAK
        .splitAsStream(bare)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns a name's words as one. */
  static String joined(String name) {
    return String.join("", words(name));
  }

  /** Returns the names in a text that has spaces between them, each as {@link #joined} gives it. */
  static Set<String> set(String names) {
    return Pattern.compile(" ")
        .splitAsStream(names)
        .map(Names::joined)
        .collect(Collectors.toUnmodifiableSet());
  }
}
