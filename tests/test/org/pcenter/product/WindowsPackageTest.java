package org.pcenter.product;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Product;

/** The form of what the build makes for Windows. releng/verify-windows runs it. */
class WindowsPackageTest {
  private static final int WINDOWED = 2;
  private static final int CONSOLE = 3;

  /** An installer's checksum leaves out this many bytes at its start. */
  private static final int UNCHECKED_BYTES = 512;

  private static ZipFile archive() throws IOException {
    return new ZipFile(Product.PACKAGES.resolve("pcenter-win32.win32.x86_64.zip").toFile());
  }

  private static byte[] read(ZipFile archive, String name) throws IOException {
    ZipEntry entry = archive.getEntry(name);
    assertThat(entry).as(name).isNotNull();
    return archive.getInputStream(entry).readAllBytes();
  }

  private static ByteBuffer numbers(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Lets bytes be searched for. */
  private static String text(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  private static void assertIsOurProgram(byte[] program, int subsystem) throws IOException {
    int header = numbers(program).getInt(0x3c);
    assertThat(numbers(program).getInt(header)).as("signature").isEqualTo(0x4550);
    assertThat(numbers(program).getChar(header + 4)).as("x64").isEqualTo((char) 0x8664);
    assertThat(numbers(program).getShort(header + 92)).as("subsystem").isEqualTo((short) subsystem);
    byte[] icons = Files.readAllBytes(Checkout.ROOT.resolve("releng/icon/pcenter.ico"));
    String firstIcon =
        new String(icons, numbers(icons).getInt(18), numbers(icons).getInt(14), ISO_8859_1);
    String all = text(program);
    assertThat(all.contains(firstIcon)).as("icon").isTrue();
    assertThat(all.contains(text(Product.version().getBytes(UTF_16LE)))).as("version").isTrue();
    assertThat(all.contains("level=\"asInvoker\"")).as("needs no administrator").isTrue();
  }

  @ParameterizedTest
  @CsvSource({"pcenter.exe, false", "pcenter-workbench.exe, true", "bin/pcenter-solver.exe, false"})
  void eachExecutableIsInTheArchiveAndHasUtf8AsItsCodePage(String name, boolean windowed)
      throws IOException {
    try (ZipFile archive = archive()) {
      byte[] program = read(archive, "pcenter/" + name);
      assertIsOurProgram(program, windowed ? WINDOWED : CONSOLE);
      assertThat(text(program).contains(">UTF-8</activeCodePage>")).isTrue();
    }
  }

  @Test
  void theInstallerIsWholeAndHoldsTheProduct() throws IOException {
    byte[] installer =
        Files.readAllBytes(Product.PACKAGES.resolve("pcenter-" + Product.version() + "-setup.exe"));
    assertIsOurProgram(installer, WINDOWED);
    int end = installer.length - Integer.BYTES;
    CRC32 checksum = new CRC32();
    checksum.update(installer, UNCHECKED_BYTES, end - UNCHECKED_BYTES);
    assertThat(numbers(installer).getInt(end)).isEqualTo((int) checksum.getValue());
    try (ZipFile archive = archive()) {
      // The installer holds jars as they are.
      List<String> jars =
          archive.stream()
              .map(ZipEntry::getName)
              .filter(
                  name ->
                      name.matches(
                          "pcenter/plugins/(org.pcenter.core|org.eclipse.swt.win32.*)_.*jar"))
              .toList();
      assertThat(jars).hasSize(2);
      for (String jar : jars) {
        assertThat(text(installer).contains(text(read(archive, jar)))).as(jar).isTrue();
      }
      assertThat(text(read(archive, "pcenter/pcenter.cmd"))).contains("pcenter.exe\" %*\r\n");
      assertThat(archive.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.endsWith("/jvm.dll"));
    }
  }
}
