package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The client's credentials: a URL pattern in {@code SYSAND_CRED_X}, with {@code
 * SYSAND_CRED_X_BEARER_TOKEN}, or with {@code SYSAND_CRED_X_BASIC_USER} and {@code _BASIC_PASS}.
 */
final class Credentials {
  /** An index's place among those of the run that are served over HTTP. */
  enum Rank {
    FIRST,
    LATER
  }

  private record Credential(String variable, String pattern, String header) {}

  private final List<Credential> credentials = new ArrayList<>();
  private final List<String> secrets = new ArrayList<>();
  private String trustedOrigin = "";
  private Rank rank = Rank.FIRST;

  Credentials(Map<String, String> environment) {
    for (Map.Entry<String, String> variable : new TreeMap<>(environment).entrySet()) {
      String name = variable.getKey();
      if (!name.startsWith("SYSAND_CRED_")) {
        continue;
      }
      String token = environment.getOrDefault(name + "_BEARER_TOKEN", "").strip();
      if (!token.isEmpty()) {
        credentials.add(new Credential(name, variable.getValue(), "Bearer " + token));
        secrets.add(token);
      }
      String user = environment.get(name + "_BASIC_USER");
      String password = environment.get(name + "_BASIC_PASS");
      if (user != null && password != null) {
        String pair = Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
        credentials.add(new Credential(name, variable.getValue(), "Basic " + pair));
        // Some servers take a token as the user, with no password.
        secrets.addAll(List.of(pair, password.isEmpty() ? user : password));
      }
    }
    secrets.removeIf(String::isEmpty);
  }

  void trust(Address index, Rank rank) {
    this.rank = rank;
    trustedOrigin = index.origin();
  }

  /** The Authorization headers whose patterns match, in the order of their variables' names. */
  List<String> authorizations(Address address) throws IOException {
    List<String> headers = new ArrayList<>();
    for (Credential credential : credentials) {
      if (UrlGlob.alternatives(credential.pattern()).stream().anyMatch(p -> covers(p, address))) {
        if (!credential.header().chars().allMatch(c -> c >= ' ' && c <= '~')) {
          throw new IOException(
              "the token of " + credential.variable() + " is not printable ASCII");
        }
        headers.add(credential.header());
      }
    }
    return headers;
  }

  /** A server can send us anywhere, so another origin must be spelt out in the pattern. */
  private boolean covers(String pattern, Address address) {
    String origin = address.origin();
    String rest = address.path() + address.query();
    if (pattern.toLowerCase(Locale.ROOT).startsWith(origin + "/")) {
      return UrlGlob.matches(pattern.substring(origin.length()), rest);
    }
    return origin.equals(trustedOrigin)
        && UrlGlob.matches(pattern, origin + rest)
        && (rank == Rank.FIRST || !leavesHostOpen(pattern, address));
  }

  /** Such a pattern would hand the private index's token to the public one at its first 404. */
  private static boolean leavesHostOpen(String pattern, Address address) {
    String elsewhere = address.origin().replaceFirst("//(\\[.*]|[^:]*)", "//other.invalid");
    return UrlGlob.matches(pattern, elsewhere + address.path() + address.query());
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
