package org.pcenter.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Product;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/**
 * The start script of Linux and macOS, with stand-ins for Java and for the system's tools. That
 * shows what it asks of macOS, but not what macOS does.
 */
class StartScriptTest extends Scratch {
  private final Map<String, String> environment = new HashMap<>();
  private Path app;

  @BeforeEach
  void assemble() throws Exception {
    app = folder.resolve("My Apps/pcenter.app");
    Path installation = app.resolve("Contents/Eclipse");
    Path bundles = Files.createDirectories(installation.resolve("configuration/any"));
    Files.createFile(bundles.resolve("bundles.info"));
    Files.copy(
        Checkout.ROOT.resolve("features/org.pcenter.feature/rootfiles/pcenter"),
        installation.resolve("pcenter"));
    assertThat(installation.resolve("pcenter").toFile().setExecutable(true)).isTrue();
    run(Checkout.ROOT.resolve("releng/packages/macos/complete-app"), app, "1.2.3").succeeded();
    environment.put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    environment.put("JAVA_HOME", "");
  }

  private Run run(Path script, Object... arguments) throws Exception {
    return new Product(script, folder, environment, arguments).finish();
  }

  private Run commandLine(Object... arguments) throws Exception {
    return run(app.resolve("Contents/Eclipse/pcenter"), arguments);
  }

  private void tool(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
  }

  /** Makes a Java that prints its arguments, a line for each. */
  private void java(String name, String version) throws IOException {
    tool(
        name,
        "[ $1 != -version ] || echo 'openjdk version \""
            + version
            + "\"' >&2\nprintf '%s\\n' \"$@\"");
  }

  /** Makes a tool that notes what it was asked to show. */
  private Path dialog(String name) throws IOException {
    tool("bin/" + name, "echo \"$*\" >shown");
    return folder.resolve("shown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"100%", "a#b", "why?", "now!"})
  void aFolderThatEquinoxCannotUseGetsAClearMessage(String name) throws Exception {
    Path odd = Files.createDirectory(folder.resolve(name));
    environment.put("PCENTER_HOME", odd.toString());
    commandLine("algorithms")
        .refused("it cannot use " + odd + ". Point PCENTER_HOME at a path without %, #, ? or !.");
    app = Files.move(app, odd.resolve("pcenter.app"));
    commandLine("algorithms")
        .refused("it cannot run from " + app, ". Move it to a path without %, #, ? or !.");
  }

  @Test
  void aMissingOrOldJavaGetsAClearMessage() throws Exception {
    environment.put("JAVA_HOME", folder.resolve("old").toString());
    commandLine("algorithms").refused("Java was not found");
    java("old/bin/java", "1.8.0_392");
    commandLine("algorithms").refused("too old (version 8)");
  }

  @Test
  void onLinuxOnlyTheWindowRefusesInADialog() throws Exception {
    Path shown = dialog("zenity");
    environment.putAll(Map.of("JAVA_HOME", "none", "DISPLAY", "made-up"));
    commandLine("solve a.pcenter").refused("Install Java 17");
    assertThat(shown).doesNotExist();
    commandLine("a.pcenter").refused("Install Java 17");
    assertThat(shown).content().contains("Install Java 17");
  }

  @Test
  void theFinderStartsTheWindowOnTheFirstThreadWithTheSystemsJava() throws Exception {
    tool("bin/uname", "echo Darwin");
    tool("bin/java_home", "echo \"$PWD/a jdk\"");
    java("a jdk/bin/java", "21.0.1");
    List<String> arguments =
        run(app.resolve("Contents/MacOS/pcenter"), "-psn_0_1").succeeded().out().lines().toList();
    assertThat(arguments)
        .contains("-XstartOnFirstThread", "-Xdock:icon=" + app + "/Contents/Resources/pcenter.icns")
        .endsWith("org.pcenter.ui.application");
    assertThat(commandLine("solve a.pcenter").succeeded().out().lines())
        .doesNotContain("-XstartOnFirstThread")
        .endsWith("org.pcenter.cli.application", "=solve", "=a.pcenter");
  }

  @Test
  void aMacWithoutJavaIsToldWhatToInstall() throws Exception {
    tool("bin/uname", "echo Darwin");
    tool("bin/java_home", "exit 1");
    java("bin/java", "11.0.2");
    Path shown = dialog("osascript");
    run(app.resolve("Contents/MacOS/pcenter")).refused("Install Java 17");
    assertThat(shown).content().contains("display alert", "Install Java 17", "Temurin");
  }
}
