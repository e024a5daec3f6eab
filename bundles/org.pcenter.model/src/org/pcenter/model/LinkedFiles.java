package org.pcenter.model;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.pcenter.model.study.Study;

/**
 * The files that a study names and does not hold. Their paths are absolute in memory and relative
 * on disk, so that a folder with all of them can be moved or sent.
 */
final class LinkedFiles {
  private LinkedFiles() {}

  /** Makes a loaded study's paths absolute. A file that is not there may be beside the study. */
  static void resolve(Study study, Path studyFile) {
    change(
        study,
        text -> {
          Path named = folderOf(studyFile).resolve(text).normalize();
          Path beside = folderOf(studyFile).resolve(String.valueOf(named.getFileName()));
          return (Files.notExists(named) && Files.exists(beside) ? beside : named).toString();
        });
  }

  /** Runs the saving of a study while its paths are relative to where it goes. */
  static void whileRelative(Study study, Path studyFile, Runnable saving) {
    String tiles = study.getTiles();
    String roads = study.getRoads() == null ? "" : study.getRoads().getFile();
    try {
      change(
          study,
          text -> {
            Path file =
                folderOf(Path.of(text)).resolve(String.valueOf(Path.of(text).getFileName()));
            Path folder = folderOf(studyFile);
            return (folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file)
                .toString()
                .replace(File.separatorChar, '/');
          });
      saving.run();
    } finally {
      study.setTiles(tiles);
      if (study.getRoads() != null) {
        study.getRoads().setFile(roads);
      }
    }
  }

  private static void change(Study study, UnaryOperator<String> change) {
    UnaryOperator<String> guarded =
        text -> {
          try {
            return text.isEmpty() ? text : change.apply(text);
          } catch (InvalidPathException e) {
            // A name from another system: the file counts as missing, and the name is kept.
            return text;
          }
        };
    study.setTiles(guarded.apply(study.getTiles()));
    if (study.getRoads() != null) {
      study.getRoads().setFile(guarded.apply(study.getRoads().getFile()));
    }
  }

  /** Through a link, ".." leads elsewhere than it seems to. */
  private static Path folderOf(Path file) {
    Path folder =
        Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file.toAbsolutePath());
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder.normalize();
    }
  }
}
