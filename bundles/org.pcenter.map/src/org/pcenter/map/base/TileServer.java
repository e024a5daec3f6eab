package org.pcenter.map.base;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.model.AtomicFile;
import org.pcenter.model.FileFaults;
import org.pcenter.osm.Extract;

/**
 * Tiles from an XYZ address. Asking tells the server where the study lies, so only the user may
 * give one, and never a study. It keeps OpenStreetMap's tile policy: HTTPS, a User-Agent that names
 * the product, one request at a time, and seven days in a cache.
 */
public final class TileServer implements TileSource {
  private static final String USER_AGENT = "PCenterWorkbench/1 (desktop facility planning)";
  private static final Duration FRESH = Duration.ofDays(7);

  /** An older tile is still better than none while the server cannot be reached. */
  private static final Duration KEPT = Duration.ofDays(60);

  /** How long a server that has failed or refused is left alone. */
  private static final Duration PAUSE = Duration.ofMinutes(1);

  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int DEEPEST = 19;
  private static final Set<String> OWN_MACHINE = Set.of("localhost", "127.0.0.1", "[::1]");

  private final String address;
  private final String host;
  private final String credit;
  private final Path cache;
  private boolean tidied;
  private Instant pausedUntil = Instant.MIN;
  private InputException refusal;

  /**
   * Prepares to ask a server, without doing so yet.
   *
   * @param credit what the server's terms ask to be shown; if empty, OpenStreetMap's
   * @throws InputException if the address cannot be used
   */
  public TileServer(String address, String credit, Path cacheFolder) {
    this.address = address;
    host = hostOf(address);
    this.credit = credit.isBlank() ? "Tiles from " + host + ", " + Extract.ATTRIBUTION : credit;
    cache =
        cacheFolder.resolve(
            UUID.nameUUIDFromBytes(address.getBytes(StandardCharsets.UTF_8)).toString());
  }

  /** Returns whether a text is meant as an address, and not as the name of a file. */
  public static boolean isAddress(String text) {
    return text.matches("(?s)[A-Za-z]{2,}://.*");
  }

  /**
   * Returns an address's host, by which messages name it, since the rest may hold a key.
   *
   * @throws InputException if the address cannot be used
   */
  public static String hostOf(String address) {
    if (!Stream.of("{z}", "{x}", "{y}").allMatch(address::contains)) {
      throw new InputException(
          "The tile address must hold {z}, {x} and {y}, as in"
              + " https://tiles.example.org/{z}/{x}/{y}.png.");
    }
    URI uri;
    try {
      uri = uri(address, 0, 0, 0);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "The tile address may hold no spaces, and no braces but {z}, {x} and {y}.", e);
    }
    if (uri.getHost() == null
        || !("https".equals(uri.getScheme())
            || ("http".equals(uri.getScheme()) && OWN_MACHINE.contains(uri.getHost())))) {
      throw new InputException(
          "The tile address must start with https:// and a host; http:// is only for localhost.");
    }
    return uri.getHost();
  }

  @Override
  public String name() {
    return host;
  }

  @Override
  public String attribution() {
    return credit;
  }

  @Override
  public int leastZoom() {
    return 0;
  }

  @Override
  public int mostZoom() {
    return DEEPEST;
  }

  @Override
  public boolean isRemote() {
    return true;
  }

  @Override
  public synchronized Optional<byte[]> read(int zoom, int column, int row) {
    Path file = cache.resolve(zoom + "-" + column + "-" + row);
    try {
      tidy();
      if (!isYounger(file, FRESH)) {
        refresh(file, uri(address, zoom, column, row));
      }
      return Optional.of(Files.readAllBytes(file)).filter(tile -> tile.length > 0);
    } catch (IOException e) {
      throw FileFaults.writing(cache, e);
    }
  }

  private void refresh(Path file, URI uri) {
    if (Instant.now().isAfter(pausedUntil)) {
      try {
        byte[] tile = fetch(uri);
        AtomicFile.write(file, out -> out.write(tile));
        return;
      } catch (InputException e) {
        refusal = e;
        pausedUntil = Instant.now().plus(PAUSE);
      }
    }
    if (!Files.exists(file)) {
      throw refusal;
    }
  }

  /** Returns no bytes for a tile that the server does not have. */
  private byte[] fetch(URI uri) {
    try {
      HttpURLConnection request = (HttpURLConnection) uri.toURL().openConnection();
      // The user has agreed to this server, and to no other that it may name.
      request.setInstanceFollowRedirects(false);
      request.setConnectTimeout(TIMEOUT_MILLIS);
      request.setReadTimeout(TIMEOUT_MILLIS);
      request.setRequestProperty("User-Agent", USER_AGENT);
      request.setRequestProperty("Accept", "image/png, image/jpeg");
      int status = request.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) {
        request.disconnect();
        if (status == HttpURLConnection.HTTP_NOT_FOUND
            || status == HttpURLConnection.HTTP_NO_CONTENT) {
          return new byte[0];
        }
        throw new InputException(
            host
                + (status / 100 == 3
                    ? " points to another address, which is not followed"
                    : " refuses tiles")
                + " (HTTP "
                + status
                + ").");
      }
      try (InputStream in = request.getInputStream()) {
        byte[] tile = in.readNBytes(TilePictures.MOST_BYTES);
        TilePictures.decode(tile, host);
        return tile;
      }
    } catch (IOException e) {
      throw new InputException(host + " cannot be reached for tiles: " + e.getMessage() + ".", e);
    }
  }

  private void tidy() throws IOException {
    if (!tidied) {
      try (Stream<Path> files = Files.list(Files.createDirectories(cache))) {
        for (Path file : files.filter(any -> !isYounger(any, KEPT)).toList()) {
          Files.deleteIfExists(file);
        }
      }
      tidied = true;
    }
  }

  private static boolean isYounger(Path file, Duration age) {
    return Instant.ofEpochMilli(file.toFile().lastModified()).plus(age).isAfter(Instant.now());
  }

  private static URI uri(String address, int zoom, int column, int row) {
    return URI.create(
        address
            .replace("{z}", String.valueOf(zoom))
            .replace("{x}", String.valueOf(column))
            .replace("{y}", String.valueOf(row)));
  }
}
