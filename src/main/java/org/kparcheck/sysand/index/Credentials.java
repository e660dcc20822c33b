package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The client's credentials: a URL pattern in {@code SYSAND_CRED_X}, with {@code
 * SYSAND_CRED_X_BEARER_TOKEN}, or with {@code SYSAND_CRED_X_BASIC_USER} and {@code _BASIC_PASS}.
 */
final class Credentials {
  private record Grant(String variable, String pattern, String header) {}

  private final List<Grant> grants = new ArrayList<>();
  private final List<String> secrets = new ArrayList<>();
  private String trustedOrigin = "";

  Credentials(Map<String, String> environment) {
    for (Map.Entry<String, String> variable : new TreeMap<>(environment).entrySet()) {
      String name = variable.getKey();
      if (!name.startsWith("SYSAND_CRED_")) {
        continue;
      }
      String token = environment.getOrDefault(name + "_BEARER_TOKEN", "").strip();
      String user = environment.get(name + "_BASIC_USER");
      String password = environment.getOrDefault(name + "_BASIC_PASS", "");
      if (!token.isEmpty()) {
        grants.add(new Grant(name, variable.getValue(), "Bearer " + token));
        secrets.add(token);
      } else if (user != null && !password.isEmpty()) {
        String pair = Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
        grants.add(new Grant(name, variable.getValue(), "Basic " + pair));
        secrets.addAll(List.of(pair, password));
      }
    }
  }

  void trust(URI index) {
    trustedOrigin = Fetcher.origin(index);
  }

  /** The Authorization header for this URL, or null. */
  @Nullable String authorization(URI uri) throws IOException {
    for (Grant grant : grants) {
      if (covers(grant.pattern(), uri)) {
        if (!grant.header().chars().allMatch(c -> c >= ' ' && c <= '~')) {
          throw new IOException("the token of " + grant.variable() + " is not printable ASCII");
        }
        return grant.header();
      }
    }
    return null;
  }

  /** A server can send us anywhere, so another origin must be spelt out in the pattern. */
  private boolean covers(String pattern, URI uri) {
    String origin = Fetcher.origin(uri);
    String rest = uri.getRawPath() + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
    boolean named = pattern.toLowerCase(Locale.ROOT).startsWith(origin + "/");
    if (named) {
      return matches(pattern.substring(origin.length()), rest);
    }
    return origin.equals(trustedOrigin) && matches(pattern, origin + rest);
  }

  /** {@code **} stands for anything; {@code *} and {@code ?} stop at a slash. */
  private static boolean matches(String glob, String text) {
    String regex =
        Pattern.quote(glob)
            .replace("?", "\\E[^/]\\Q")
            .replace("**", "\\E.{0,}\\Q")
            .replace("*", "\\E[^/]{0,}\\Q");
    return text.matches(regex);
  }

  /** Hides every secret, in case a server has echoed one into what the message quotes. */
  String redact(String message) {
    String redacted = message;
    for (String secret : secrets) {
      redacted = redacted.replace(secret, "***");
    }
    return redacted;
  }
}
