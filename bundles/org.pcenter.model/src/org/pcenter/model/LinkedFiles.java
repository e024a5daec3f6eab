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
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage.Literals;

/**
 * The files that a study names and does not hold. Their paths are absolute in memory and relative
 * on disk, so that a folder with all of them can be moved or sent.
 */
final class LinkedFiles {
  private record Link(EObject owner, EStructuralFeature attribute) {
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

  /**
   * Returns a helper that writes a study's paths relative to where it goes. The study stays as it
   * is, as other threads may be reading it.
   */
  static XMLHelper relativeTo(Path studyFile, Study study, XMLResource resource) {
    List<Link> links = links(study);
    return new XMLHelperImpl(resource) {
      @Override
      public Object getValue(EObject owner, EStructuralFeature feature) {
        Object value = super.getValue(owner, feature);
        return value instanceof String path && links.contains(new Link(owner, feature))
            ? changed(path, text -> relative(Path.of(text), folderOf(studyFile)))
            : value;
      }
    };
  }

  private static String relative(Path named, Path folder) {
    Path file = folderOf(named).resolve(String.valueOf(named.getFileName()));
    return (folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file)
        .toString()
        .replace(File.separatorChar, '/');
  }

  private static void change(Study study, UnaryOperator<String> change) {
    links(study).forEach(link -> link.set(changed(link.path(), change)));
  }

  private static String changed(String path, UnaryOperator<String> change) {
    try {
      return path.isEmpty() ? path : change.apply(path);
    } catch (InvalidPathException e) {
      // A name from another system: the file counts as missing, and the name is kept.
      return path;
    }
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
