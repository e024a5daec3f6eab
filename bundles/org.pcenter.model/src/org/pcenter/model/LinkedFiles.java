package org.pcenter.model;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage.Literals;

/**
 * The files that a study names and does not hold. Their paths are absolute in memory and relative
 * on disk, so that a folder with all of them can be moved or sent.
 */
final class LinkedFiles {
  private record Link(EObject owner, EAttribute attribute) {
    String path() {
      return Objects.requireNonNullElse((String) owner.eGet(attribute), "");
    }

    void set(String path) {
      owner.eSet(attribute, path);
    }
  }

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
    List<Link> links = links(study);
    List<String> absolute = links.stream().map(Link::path).toList();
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
      IntStream.range(0, links.size()).forEach(k -> links.get(k).set(absolute.get(k)));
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
    links(study).forEach(link -> link.set(guarded.apply(link.path())));
  }

  private static List<Link> links(Study study) {
    List<Link> links = new ArrayList<>(List.of(new Link(study, Literals.STUDY__TILES)));
    Optional.ofNullable(study.getRoads())
        .ifPresent(roads -> links.add(new Link(roads, Literals.ROADS__FILE)));
    study.getFiles().forEach(file -> links.add(new Link(file, Literals.SOURCE_FILE__PATH)));
    return links;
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
