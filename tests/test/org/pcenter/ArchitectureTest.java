package org.pcenter;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pcenter.testing.Checkout;

class ArchitectureTest {
  /** What each bundle may use of the others. A plug-in has only what an outsider's has. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("core", Set.of()),
          Map.entry("cover", Set.of("core")),
          Map.entry("model", Set.of("core")),
          Map.entry("osm", Set.of("core")),
          Map.entry("roads", Set.of("core", "osm")),
          Map.entry("io", Set.of("core", "model", "osm")),
          Map.entry("planning", Set.of("core", "cover", "model", "osm", "roads")),
          Map.entry("map", Set.of("core", "cover", "model", "osm", "roads", "planning")),
          Map.entry("contract", Set.of("core", "planning")),
          Map.entry("report", Set.of("core", "model", "planning", "map")),
          Map.entry("install", Set.of("core", "planning")),
          Map.entry(
              "cli",
              Set.of(
                  "core",
                  "model",
                  "io",
                  "osm",
                  "roads",
                  "planning",
                  "map",
                  "contract",
                  "report",
                  "install")),
          Map.entry(
              "ui",
              Set.of(
                  "core",
                  "cover",
                  "model",
                  "io",
                  "osm",
                  "roads",
                  "planning",
                  "map",
                  "report",
                  "install")),
          Map.entry("cover.glpk", Set.of("core", "cover.process")),
          Map.entry("cover.ortools", Set.of("core", "cover.process")));

  private static final Set<String> FOR_PLUGINS = Set.of("core", "cover");
  private static final Map<String, JavaClasses> CLASSES = new TreeMap<>();

  @BeforeAll
  static void importClasses() {
    Checkout.bundles().stream()
        .filter(bundle -> Files.exists(bundle.resolve("src")))
        .forEach(
            bundle ->
                CLASSES.put(
                    name(bundle),
                    new ClassFileImporter().importPath(bundle.resolve("target/classes"))));
  }

  @Test
  void bundlesUseOnlyThoseBelowThem() {
    Map<String, String> bundleOf = new HashMap<>();
    CLASSES.forEach(
        (bundle, classes) -> classes.forEach(type -> bundleOf.put(type.getPackageName(), bundle)));
    CLASSES.forEach(
        (bundle, classes) -> {
          assertThat(classes).as(bundle).isNotEmpty();
          Set<String> used =
              classes.stream()
                  .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                  .map(dependency -> bundleOf.get(dependency.getTargetClass().getPackageName()))
                  .filter(other -> other != null && !other.equals(bundle))
                  .collect(Collectors.toSet());
          assertThat(used).as(bundle).isSubsetOf(MAY_USE.getOrDefault(bundle, FOR_PLUGINS));
        });
  }

  @Test
  void noPackagesFormACycle() {
    CLASSES
        .values()
        .forEach(
            classes ->
                SlicesRuleDefinition.slices()
                    .matching("org.pcenter.(**)")
                    .should()
                    .beFreeOfCycles()
                    // EMF generates interfaces and implementations that name each other.
                    .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("org.pcenter.model.study"),
                        JavaClass.Predicates.resideInAPackage("org.pcenter.model.study.impl"))
                    .check(classes));
  }

  @Test
  void theAuthorsToolkitIsPlainJava() {
    FOR_PLUGINS.forEach(
        bundle ->
            ArchRuleDefinition.classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "org.pcenter..")
                .check(CLASSES.get(bundle)));
  }

  @Test
  void nativeLibrariesStayInTheChildProcess() {
    for (String bundle : List.of("cover.process", "cover.glpk", "cover.ortools")) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideOutsideOfPackage("..worker")
          .should()
          .accessClassesThat()
          .resideInAnyPackage("org.gnu..", "com.google.ortools..", "..internal.worker")
          .check(CLASSES.get(bundle));
      ArchRuleDefinition.classes()
          .that()
          .resideInAPackage("..worker")
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage("java..", "org.gnu..", "com.google.ortools..", "..worker")
          .check(CLASSES.get(bundle));
    }
  }

  @Test
  void onlyTheToolkitIsPromisedAndAllExportsHaveVersions() throws IOException {
    for (Path bundle :
        Checkout.bundles().stream().filter(any -> CLASSES.containsKey(name(any))).toList()) {
      try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
        String exports =
            Objects.requireNonNullElse(
                new Manifest(in).getMainAttributes().getValue("Export-Package"), "");
        for (String export :
            exports.isEmpty() ? new String[0] : exports.replaceAll("\"[^\"]*\"", "").split(",")) {
          assertThat(export).contains(";version=").doesNotContain(".internal");
          assertThat(export.contains("x-friends"))
              .as(export)
              .isEqualTo(!FOR_PLUGINS.contains(name(bundle)));
        }
      }
    }
  }

  private static String name(Path bundle) {
    return bundle.getFileName().toString().substring("org.pcenter.".length());
  }
}
