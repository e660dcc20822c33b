package org.kparcheck.sysand.index;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Honours {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy}. */
final class Proxies {
  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Where no variable names a proxy, Java's own settings apply. */
  HttpURLConnection open(URI uri) throws IOException {
    String address = variable(Fetcher.isSecure(uri) ? "https_proxy" : "http_proxy");
    address = address.isEmpty() ? variable("all_proxy") : address;
    if (address.isEmpty()) {
      return (HttpURLConnection) uri.toURL().openConnection();
    } else if (isExempt(uri)) {
      return (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
    }
    URI proxy = parse(address);
    int port = proxy.getPort() < 0 ? 80 : proxy.getPort();
    Proxy route =
        new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.getHost(), port));
    HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(route);
    if (proxy.getUserInfo() != null) {
      connection.setAuthenticator(new ProxyLogin(proxy.getUserInfo().split(":", 2)));
    }
    return connection;
  }

  private static URI parse(String address) throws IOException {
    try {
      URI proxy = new URI(address.contains("://") ? address : "http://" + address);
      if (!"http".equals(proxy.getScheme())
          || proxy.getHost() == null
          || proxy.getPort() > 0xFFFF) {
        throw new URISyntaxException("", "not an http proxy");
      }
      return proxy;
    } catch (URISyntaxException e) {
      throw new IOException("the proxy in the environment is not http://host:port", e);
    }
  }

  private boolean isExempt(URI uri) {
    String host = uri.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
    for (String item : variable("no_proxy").toLowerCase(Locale.ROOT).split(",", -1)) {
      String domain = item.strip().replaceFirst("^\\*?\\.", "");
      if (domain.equals("*")
          || domain.equals(host)
          || domain.equals(host + ":" + uri.getPort())
          || (!domain.isEmpty() && host.endsWith("." + domain))) {
        return true;
      }
    }
    return false;
  }

  private String variable(String name) {
    String upper = environment.getOrDefault(name.toUpperCase(Locale.ROOT), "");
    return environment.getOrDefault(name, upper).strip();
  }

  /** Answers the proxy alone, never a server behind it. */
  private static final class ProxyLogin extends Authenticator {
    private final String[] userAndPassword;

    ProxyLogin(String[] userAndPassword) {
      this.userAndPassword = userAndPassword;
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      String password = userAndPassword.length > 1 ? userAndPassword[1] : "";
      return getRequestorType() == RequestorType.PROXY
          ? new PasswordAuthentication(userAndPassword[0], password.toCharArray())
          : null;
    }
  }
}
