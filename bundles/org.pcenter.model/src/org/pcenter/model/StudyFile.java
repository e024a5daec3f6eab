package org.pcenter.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.eclipse.emf.ecore.xmi.impl.XMLLoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.pcenter.core.InputException;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes {@code .pcenter} files. Loading never reads anything but the file itself. */
public final class StudyFile {
  /** The usual ending of a study's file name. */
  public static final String EXTENSION = ".pcenter";

  /**
   * The version that is written. Raising it calls for a saved file as its test. Version 2 only adds
   * to version 1, with defaults that mean what version 1 meant, so loading is the whole migration.
   */
  public static final int FORMAT_VERSION = 2;

  private static final URI NAME = URI.createURI("study.pcenter");

  private StudyFile() {}

  /** Returns whether a file is meant to be a study, going by its name or its first bytes. */
  public static boolean isStudy(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION)
          || new String(in.readNBytes(400), UTF_8).contains("<pcenter:Study");
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /**
   * Opens a study.
   *
   * @throws InputException with the reason, if the file is unreadable, damaged or too new
   */
  public static Study load(Path file) {
    Resource resource = new GuardedResource(file);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      resource.load(
          in,
          Map.of(
              XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
              true,
              XMLResource.OPTION_USE_DEPRECATED_METHODS,
              false));
    } catch (InputException e) {
      throw e;
    } catch (Resource.IOWrappedException | RuntimeException e) {
      throw damaged(file, describe(e.getCause() == null ? e : e.getCause()));
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    Study study = (Study) resource.getContents().remove(0);
    Integrity.findDamage(study)
        .ifPresent(
            damage -> {
              throw damaged(file, damage);
            });
    LinkedFiles.resolve(study, file);
    return study;
  }

  /**
   * Saves a study atomically. The study must not be in a resource, nor change meanwhile.
   *
   * @throws InputException with the reason, if that fails
   */
  public static void save(Study study, Path file) {
    study.setFormatVersion(FORMAT_VERSION);
    Resource resource =
        new XMLResourceImpl(NAME) {
          @Override
          protected XMLHelper createXMLHelper() {
            return LinkedFiles.relativeTo(file, study, this);
          }
        };
    resource.getContents().add(study);
    try {
      AtomicFile.write(
          file,
          out ->
              resource.save(
                  out,
                  Map.of(
                      XMLResource.OPTION_ENCODING,
                      "UTF-8",
                      XMLResource.OPTION_FLUSH_THRESHOLD,
                      1 << 20)));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      // EMF refuses text that XML cannot hold, such as control characters.
      throw new InputException(file + " cannot be written: " + e.getMessage(), e);
    } finally {
      resource.getContents().clear();
    }
  }

  private static String describe(Throwable fault) {
    if (fault instanceof SAXParseException syntax) {
      return "line "
          + syntax.getLineNumber()
          + ": "
          + (syntax.getMessage().contains("DOCTYPE")
              ? "it has a DOCTYPE, which could pull in other files"
              : syntax.getMessage().replaceAll("\\.$", ""));
    }
    if (fault instanceof XMIException content) {
      String reason =
          content.getMessage().replaceAll("^(\\w+\\.)+\\w+: |\\.? \\(\\S*study\\.pcenter.*", "");
      return "line "
          + content.getLine()
          + ": "
          + (reason.length() > 160 ? reason.substring(0, 160) + "…" : reason);
    }
    return String.valueOf(fault.getMessage());
  }

  private static InputException damaged(Path file, String reason) {
    return new InputException(file + " is damaged or is not a study: " + reason + ".");
  }

  /** A resource that takes no DTD and no package but its own, and checks the version first. */
  private static final class GuardedResource extends XMLResourceImpl {
    private final Path file;

    GuardedResource(Path file) {
      super(NAME);
      this.file = file;
    }

    @Override
    protected XMLLoad createXMLLoad() {
      return new XMLLoadImpl(createXMLHelper()) {
        @Override
        protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
          SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
          factory.setNamespaceAware(true);
          factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
          return factory.newSAXParser();
        }

        @Override
        protected DefaultHandler makeDefaultHandler() {
          return new GuardedHandler(file, resource, helper, options);
        }
      };
    }
  }

  private static final class GuardedHandler extends SAXXMLHandler {
    private final Path file;
    private boolean begun;

    GuardedHandler(Path file, XMLResource resource, XMLHelper helper, Map<?, ?> options) {
      super(resource, helper, options);
      this.file = file;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes)
        throws SAXException {
      if (!begun) {
        begun = true;
        checkVersion(name.equals("pcenter:Study") ? attributes.getValue("formatVersion") : null);
      }
      if (attributes.getValue("href") != null) {
        throw damaged(file, "line " + getLineNumber() + ": it refers to another file");
      }
      super.startElement(uri, localName, name, attributes);
    }

    @Override
    protected EPackage getPackageForURI(String namespace) {
      return StudyPackage.eNS_URI.equals(namespace) ? StudyPackage.eINSTANCE : null;
    }

    // EMF would collect faults and go on; the first one is reason enough.
    @Override
    public void error(XMIException fault) {
      throw damaged(file, describe(fault));
    }

    private void checkVersion(String version) {
      if (version == null || !version.matches("[1-9]\\d{0,8}")) {
        throw damaged(file, "it does not begin with a study and its format version");
      }
      if (Integer.parseInt(version) > FORMAT_VERSION) {
        throw new InputException(
            file
                + " was saved by a newer PCenter Workbench (format version "
                + version
                + "; this one reads up to "
                + FORMAT_VERSION
                + "). Update to open it.");
      }
    }
  }
}
