package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URLDecoder;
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
  HttpURLConnection open(Address target) throws IOException {
    String named = variable(target.secure() ? "https_proxy" : "http_proxy");
    named = named.isEmpty() ? variable("all_proxy") : named;
    if (named.isEmpty()) {
      return (HttpURLConnection) target.toUrl().openConnection();
    } else if (isExempt(target)) {
      return (HttpURLConnection) target.toUrl().openConnection(Proxy.NO_PROXY);
    }
    Address proxy = Address.parse(named.contains("://") ? named : "http://" + named);
    if (proxy == null || proxy.secure()) {
      throw new IOException("the proxy in the environment is not http://host:port");
    }
    String login = proxy.userInfo();
    if (login != null) {
      // Java reads this once, at its first connection, and by default keeps a Basic password from
      // the proxy of an HTTPS request. A user who wrote one into the variable wants it sent.
      System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }
    Proxy route =
        new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.host(), proxy.port()));
    HttpURLConnection connection = (HttpURLConnection) target.toUrl().openConnection(route);
    if (login != null) {
      connection.setAuthenticator(new ProxyLogin(login.split(":", 2)));
    }
    return connection;
  }

  private static String percentDecoded(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?![0-9a-fA-F]{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  private boolean isExempt(Address target) {
    String host = target.host().replaceAll("[\\[\\]]", "");
    for (String item : variable("no_proxy").toLowerCase(Locale.ROOT).split(",", -1)) {
      String domain = item.strip().replaceFirst("^\\*?\\.", "");
      if (domain.equals("*")
          || domain.equals(host)
          || domain.equals(host + ":" + target.port())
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
          ? new PasswordAuthentication(
              percentDecoded(userAndPassword[0]), percentDecoded(password).toCharArray())
          : null;
    }
  }
}
