package org.pcenter.model;

import java.util.regex.Pattern;
import org.pcenter.core.Words;

/** Keeps the planner's folders out of reports and maps, which go to other people. */
public final class LocalPaths {
  /** A folder's name may hold spaces, but does not run on past the end of a file's name. */
  private static final String FOLDER = "(?:(?!\\.\\w{2,8}[\\s,;:)])[^/\\\\\\n:;]){0,255}[/\\\\]";

  private static final Pattern FOLDERS =
      Pattern.compile(
          "(?<![^\\s(\"'=])(?:"
              // From a root, a drive, the home folder, or here.
              + "(?:[A-Za-z]:|~|\\.\\.?)?[/\\\\](?=\\S)(?:"
              + FOLDER
              + "){0,64}"
              // Relative, and known as a path by the file's name that follows.
              + "|(?:[^\\s/\\\\:(\"'=]{1,255}[/\\\\]){1,64}(?=[^\\s/\\\\:;]{1,255}\\.[A-Za-z]\\w{1,7}(?:[\\s,;:)#.]|$))"
              + ")");

  /** A note on the data starts with its file, whatever that is called. */
  private static final Pattern LEADING =
      Pattern.compile(
          "(?m)^(?:[A-Za-z]:)?[^:\\n]*[/\\\\](?=[^/\\\\:\\n]+\\.[A-Za-z][^/\\\\:\\n]*: )");

  private LocalPaths() {}

  /**
   * Returns a message of the product's with only the last name of each path in it, and no flags.
   */
  public static String removed(String message) {
    return FOLDERS
        .matcher(LEADING.matcher(Words.withoutFlags(message)).replaceAll(""))
        .replaceAll("");
  }
}
