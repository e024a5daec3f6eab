package org.pcenter.product;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.pcenter.testing.Product;

/** Serves a folder on the loopback address, under a certificate that nobody trusts by default. */
final class LocalHttpsSite implements AutoCloseable {
  private static final String PASSWORD = "made-up";

  private final Path keys;
  private final HttpsServer server;

  LocalHttpsSite(Path content, Path scratch) throws Exception {
    keys = scratch.resolve("keys.p12");
    new Product(
            Path.of(System.getProperty("java.home"), "bin", "keytool"),
            scratch,
            Map.of(),
            "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass",
            PASSWORD,
            "-keystore",
            keys)
        .finish()
        .succeeded();
    KeyManagerFactory managers =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    managers.init(
        KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    server.createContext(
        "/",
        exchange -> {
          Path file = content.resolve(exchange.getRequestURI().getPath().substring(1));
          boolean found = Files.isRegularFile(file);
          boolean withBody = found && exchange.getRequestMethod().equals("GET");
          exchange.sendResponseHeaders(found ? 200 : 404, withBody ? Files.size(file) : -1);
          if (withBody) {
            Files.copy(file, exchange.getResponseBody());
          }
          exchange.close();
        });
    server.start();
  }

  String address() {
    return "https://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  /** Returns the environment in which the product trusts this server. */
  Map<String, String> trustingEnvironment() {
    return Map.of(
        "PCENTER_JAVA_OPTS",
        "-Djavax.net.ssl.trustStore=" + keys + " -Djavax.net.ssl.trustStorePassword=" + PASSWORD);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
