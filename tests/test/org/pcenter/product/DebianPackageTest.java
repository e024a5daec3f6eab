package org.pcenter.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.model.StudyFile;
import org.pcenter.testing.Product;

/** The Debian package, unpacked but not installed. */
class DebianPackageTest {
  @TempDir static Path folder;
  private static Path deb;
  private static Path usr;

  @BeforeAll
  static void unpack() throws Exception {
    deb = Product.PACKAGES.resolve("pcenter_" + Product.version() + "_amd64.deb");
    output(Path.of("dpkg-deb"), "--extract", deb, "tree");
    usr = folder.resolve("tree/usr");
  }

  private static String output(Path program, Object... arguments) throws Exception {
    return new Product(program, folder, Map.of(), arguments).finish().succeeded().out();
  }

  @Test
  void itDependsOnJavaGtkAndAFont() throws Exception {
    assertThat(output(Path.of("dpkg-deb"), "--field", deb, "Depends"))
        .contains("java17-runtime", "libgtk-3-0", "fonts-dejavu-core");
  }

  @Test
  void everyoneCanReadItAndOnlyRootWriteIt() throws Exception {
    assertThat(output(Path.of("dpkg-deb"), "--contents", deb).lines())
        .isNotEmpty()
        .allMatch(line -> line.matches("(-rw-r--r--|[-d]rwxr-xr-x|lrwxrwxrwx) root/root .*"));
  }

  @Test
  void theCommandOnThePathRunsAndHasItsCompletion() throws Exception {
    assertThat(output(usr.resolve("bin/pcenter"), "--version").strip())
        .isEqualTo("PCenter Workbench " + Product.version());
    assertThat(usr.resolve("share/bash-completion/completions/pcenter"))
        .content()
        .contains("--report", "complete -F");
    assertThat(usr.resolve("share/doc/pcenter/copyright")).content().contains("MIT", "EPL-2.0");
    assertThat(usr.resolve("share/doc/pcenter/manual/install.md")).isNotEmptyFile();
  }

  @Test
  void theDesktopEntryOpensStudiesAndHasItsIcon() throws Exception {
    Properties entry = new Properties();
    try (Reader in = Files.newBufferedReader(usr.resolve("share/applications/pcenter.desktop"))) {
      entry.load(in);
    }
    assertThat(entry.getProperty("Exec")).isEqualTo("pcenter %F");
    assertThat(usr.resolve("share/icons/hicolor/48x48/apps/" + entry.getProperty("Icon") + ".png"))
        .isNotEmptyFile();
    assertThat(usr.resolve("share/mime/packages/pcenter.xml"))
        .content()
        .contains(
            "type=\"" + entry.getProperty("MimeType").replace(";", "") + "\"",
            "pattern=\"*" + StudyFile.EXTENSION + "\"");
  }
}
