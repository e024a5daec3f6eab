package org.pcenter.install;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.query.IQuery;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;

/** Reads an update site through p2, which also checks each download against its checksum. */
final class UpdateSite {
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");
  private static final Pattern INDEX = Pattern.compile("(content|compositeContent)\\..+");

  /** However they are escaped. A site with one of them in its path is read from a copy. */
  private static final Pattern MISREAD_BY_P2 = Pattern.compile("[%#?!\\[\\]]");

  private final IMetadataRepository metadata;
  private final IArtifactRepository artifacts;
  private final IProgressMonitor monitor;

  private UpdateSite(IProvisioningAgent agent, URI location, IProgressMonitor monitor)
      throws ProvisionException {
    this.monitor = monitor;
    metadata = agent.getService(IMetadataRepositoryManager.class).loadRepository(location, monitor);
    artifacts =
        agent.getService(IArtifactRepositoryManager.class).loadRepository(location, monitor);
  }

  /** Fetches each feature's bundles into a folder named for it, and describes the features. */
  static List<String> fetch(String site, Path into, Cancellation cancellation) throws IOException {
    URI location = locate(site, into);
    Launch.startServices();
    IProgressMonitor monitor =
        new NullProgressMonitor() {
          @Override
          public boolean isCanceled() {
            return cancellation.isCancelled();
          }
        };
    BundleContext context = Launch.context();
    IProvisioningAgent agent = null;
    try {
      agent =
          context
              .getService(context.getServiceReference(IProvisioningAgentProvider.class))
              .createAgent(into.resolve(".p2").toUri());
      return new UpdateSite(agent, location, monitor).fetchAll(site, into);
    } catch (ProvisionException e) {
      throw new InputException(site + " cannot be read as an update site: " + e.getMessage(), e);
    } catch (OperationCanceledException e) {
      throw new CancellationException();
    } finally {
      Optional.ofNullable(agent).ifPresent(IProvisioningAgent::stop);
    }
  }

  private static URI locate(String site, Path scratch) {
    try {
      if (site.matches("(?i)https://.+")) {
        return URI.create(site);
      }
      if (site.isEmpty() || site.matches("(?i)(?!file:)\\w\\w+://.*")) {
        throw new InputException(
            "Give a folder, a zip file or an https address. Other addresses are refused, as the"
                + " download could be tampered with.");
      }
      Path path =
          (site.startsWith("file:") ? Path.of(URI.create(site)) : Path.of(site))
              .toAbsolutePath()
              .normalize();
      if (!Files.exists(path)) {
        throw new InputException(site + " does not exist.");
      }
      if (MISREAD_BY_P2.matcher(path.toString()).find()) {
        path = copy(path, scratch.resolve(".site"));
      }
      return Files.isDirectory(path) ? path.toUri() : URI.create("jar:" + path.toUri() + "!/");
    } catch (IllegalArgumentException e) {
      throw new InputException(site + " is not a valid address: " + e.getMessage(), e);
    }
  }

  private static Path copy(Path site, Path target) {
    // Any other folder might be huge.
    if (Files.isDirectory(site)
        && FeatureFolders.children(site).stream()
            .noneMatch(file -> INDEX.matcher(file.getFileName().toString()).matches())) {
      throw new InputException(site + " cannot be read as an update site: it has no index.");
    }
    try (Stream<Path> tree = Files.walk(site, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.toList()) {
        Path copy = target.resolve(site.relativize(file));
        // Not Files.copy, which would carry over a read-only site's rights and hinder the clean-up.
        if (Files.isDirectory(file)) {
          Files.createDirectory(copy);
        } else {
          try (OutputStream out = Files.newOutputStream(copy)) {
            Files.copy(file, out);
          }
        }
      }
      return target;
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(site + " cannot be copied to " + target + ": " + e.getMessage(), e);
    }
  }

  private List<String> fetchAll(String site, Path into) throws IOException {
    List<IInstallableUnit> roots = query(QueryUtil.createIUGroupQuery());
    if (roots.isEmpty()) {
      roots = query(QueryUtil.createIUAnyQuery());
    }
    List<String> descriptions = new ArrayList<>();
    for (IInstallableUnit root : roots) {
      String id = root.getId().replaceFirst("\\.feature\\.group$", "");
      Set<IArtifactKey> bundles = new LinkedHashSet<>();
      collect(root, new HashSet<>(), bundles);
      for (IArtifactKey bundle : bundles) {
        download(
            bundle,
            Files.createDirectories(into.resolve(plain(id)))
                .resolve(plain(bundle.getId() + "_" + bundle.getVersion() + ".jar")));
      }
      if (!bundles.isEmpty()) {
        descriptions.add(
            Objects.requireNonNullElse(root.getProperty(IInstallableUnit.PROP_NAME, null), id)
                + " "
                + root.getVersion()
                + ", by "
                + Objects.requireNonNullElse(
                    root.getProperty(IInstallableUnit.PROP_PROVIDER, null), "an unnamed provider"));
      }
    }
    if (descriptions.isEmpty()) {
      throw new InputException(site + " holds no plug-in that the product does not have.");
    }
    return descriptions;
  }

  /**
   * Follows requirements within the site. What it lacks has to be in the product, or fails to
   * resolve.
   */
  private void collect(
      IInstallableUnit unit, Set<IInstallableUnit> seen, Set<IArtifactKey> bundles) {
    Map<String, String> platform =
        Stream.of("osgi.os", "osgi.ws", "osgi.arch")
            .collect(Collectors.toMap(key -> key, Launch.context()::getProperty));
    boolean forHere =
        unit.getFilter() == null
            || unit.getFilter().isMatch(MetadataFactory.createInstallableUnit(described(platform)));
    if (!seen.add(unit) || !forHere || UserBundles.isProductBundle(unit.getId())) {
      return;
    }
    unit.getArtifacts().stream()
        .filter(key -> key.getClassifier().equals("osgi.bundle"))
        .forEach(bundles::add);
    for (IRequirement requirement : unit.getRequirements()) {
      List<IInstallableUnit> providers =
          requirement.getMin() == 0
              ? List.of()
              : query(QueryUtil.createMatchQuery(requirement.getMatches()));
      if (providers.stream().noneMatch(provider -> UserBundles.isProductBundle(provider.getId()))) {
        providers.stream().findFirst().ifPresent(provider -> collect(provider, seen, bundles));
      }
    }
  }

  private void download(IArtifactKey key, Path file) throws IOException {
    IArtifactDescriptor descriptor =
        Arrays.stream(artifacts.getArtifactDescriptors(key))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "The update site lists " + key.getId() + " but does not hold it."));
    try (OutputStream out = Files.newOutputStream(file)) {
      IStatus status = artifacts.getArtifact(descriptor, out, monitor);
      if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
        throw new InputException(
            key.getId()
                + " could not be fetched: "
                + Stream.concat(Stream.of(status), Arrays.stream(status.getChildren()))
                    .filter(part -> !part.isOK())
                    .map(IStatus::getMessage)
                    .collect(Collectors.joining(" "))
                    .strip());
      }
    }
  }

  private List<IInstallableUnit> query(IQuery<IInstallableUnit> query) {
    return metadata.query(QueryUtil.createLatestQuery(query), monitor).toUnmodifiableSet().stream()
        .sorted()
        .toList();
  }

  private static MetadataFactory.InstallableUnitDescription described(
      Map<String, String> properties) {
    var description = new MetadataFactory.InstallableUnitDescription();
    properties.forEach(description::setProperty);
    return description;
  }

  /** A site's names become file names, so none may lead out of the folder. */
  private static String plain(String name) {
    if (!PLAIN_NAME.matcher(name).matches()) {
      throw new InputException("The update site has the invalid id \"" + name + "\".");
    }
    return name;
  }
}
