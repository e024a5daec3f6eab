package org.pcenter.model;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.pcenter.core.InputException;

/** Turns the system's file errors into messages for the user. */
public final class FileFaults {
  private FileFaults() {}

  /** Returns the refusal for a file that could not be read. */
  public static InputException reading(Path file, IOException fault) {
    return new InputException(
        file
            + " cannot be read: "
            + (Files.isDirectory(file) ? "it is a folder" : reason(fault, "there is no such file"))
            + ".",
        fault);
  }

  /** Returns the refusal for a file that could not be written. */
  public static InputException writing(Path file, IOException fault) {
    return new InputException(
        file + " cannot be written: " + reason(fault, "its folder does not exist") + ".", fault);
  }

  private static String reason(IOException fault, String ifMissing) {
    if (fault instanceof NoSuchFileException) {
      return ifMissing;
    }
    if (fault instanceof AccessDeniedException) {
      return "permission is denied, or another program has it open";
    }
    if (fault instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return fault instanceof EOFException || fault.getMessage() == null
        ? "it is cut short or damaged"
        : fault.getMessage();
  }
}
