package org.pcenter.product;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.model.StudyFile;
import org.pcenter.testing.Product;
import org.w3c.dom.Document;

/** The structure of the macOS archive. Nothing here runs it. */
class MacBundleTest {
  @TempDir static Path folder;
  private static Path contents;
  private static Document plist;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = Product.PACKAGES.resolve("pcenter-macosx.cocoa.aarch64.tar.gz");
    new Product(Path.of("tar"), folder, Map.of(), "-xzf", archive).finish().succeeded();
    contents = folder.resolve("pcenter.app/Contents");
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    plist = parsers.newDocumentBuilder().parse(contents.resolve("Info.plist").toFile());
  }

  /** Returns the text under a path of keys, through any arrays. */
  private static String value(String... keys) throws Exception {
    StringBuilder path = new StringBuilder("/plist");
    for (String key : keys) {
      path.append("/descendant-or-self::dict[1]/key[.='" + key + "']/following-sibling::*[1]");
    }
    return XPathFactory.newDefaultInstance().newXPath().evaluate(path.toString(), plist).strip();
  }

  @Test
  void thePropertyListNamesAnExecutableAndAnIconThatAreThere() throws Exception {
    assertThat(value("CFBundlePackageType")).isEqualTo("APPL");
    assertThat(value("CFBundleIdentifier")).matches("[a-z]+(\\.[a-z]+)+");
    assertThat(value("CFBundleShortVersionString")).isEqualTo(Product.version());
    assertThat(value("CFBundleVersion")).isEqualTo(Product.version());
    assertThat(contents.resolve("MacOS").resolve(value("CFBundleExecutable")))
        .isRegularFile()
        .isExecutable();
    byte[] icon =
        Files.readAllBytes(contents.resolve("Resources").resolve(value("CFBundleIconFile")));
    assertThat(icon).startsWith("icns".getBytes(US_ASCII)).hasSize(ByteBuffer.wrap(icon).getInt(4));
  }

  @Test
  void itOwnsStudies() throws Exception {
    String types = "UTExportedTypeDeclarations";
    assertThat("." + value(types, "UTTypeTagSpecification", "public.filename-extension"))
        .isEqualTo(StudyFile.EXTENSION);
    assertThat(value("CFBundleDocumentTypes", "LSItemContentTypes"))
        .isNotEmpty()
        .isEqualTo(value(types, "UTTypeIdentifier"));
  }

  @Test
  void theCommandLineIsWhereItWasWithThePlatformsOwnLibraries() {
    assertThat(contents.resolve("Eclipse/pcenter")).isExecutable();
    assertThat(contents.resolve("Eclipse/plugins").toFile().list())
        .anyMatch(name -> name.startsWith("org.eclipse.swt.cocoa.macosx.aarch64"))
        .anyMatch(name -> name.startsWith("org.pcenter.cover.ortools.macosx"))
        .noneMatch(name -> name.contains("linux") || name.contains("win32"));
  }
}
