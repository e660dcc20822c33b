package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.IDN;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP or HTTPS URL, read as leniently as the client and browsers read one. {@link java.net.URI}
 * refuses a host with an underscore and a path with a space, and resolves {@code ?query} wrongly.
 *
 * @param host in lower case and ASCII; an IPv6 address keeps its brackets
 * @param query with its {@code ?}, or empty
 * @param userInfo as it is written; it is no part of a request
 */
record Address(
    boolean secure, String host, int port, String path, String query, @Nullable String userInfo) {
  /** RFC 3986, appendix B. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:([a-zA-Z][a-zA-Z0-9+.-]*):)?(?://([^/?#]*))?([^?#]*)(\\?[^#]*)?(?:#.*)?",
          Pattern.DOTALL);

  private static final Pattern AUTHORITY =
      Pattern.compile("(?:(.*)@)?(\\[[0-9a-fA-F:.]+]|[^:@\\[\\]]+)(?::([0-9]{0,5}))?");

  /** Null unless the text is an absolute HTTP or HTTPS URL. */
  static @Nullable Address parse(String text) {
    return resolve(null, text);
  }

  /** Where a redirect from here leads; null unless that is an HTTP or HTTPS URL. */
  @Nullable Address resolve(String reference) {
    return resolve(this, reference);
  }

  private static @Nullable Address resolve(@Nullable Address base, String reference) {
    Matcher parts = REFERENCE.matcher(reference.strip());
    if (!parts.matches()) {
      return null;
    }
    String scheme = parts.group(1) != null ? parts.group(1) : base != null ? base.scheme() : "";
    String path = escape(parts.group(3).replace('\\', '/'));
    String query = parts.group(4) == null ? "" : escape(parts.group(4));
    if (parts.group(2) != null) {
      return absolute(scheme, parts.group(2), path, query);
    } else if (base == null || !scheme.equalsIgnoreCase(base.scheme())) {
      return null;
    } else if (path.isEmpty()) {
      return base.at(base.path, query.isEmpty() ? base.query : query);
    }
    String folder = base.path.substring(0, base.path.lastIndexOf('/') + 1);
    return base.at(withoutDotSegments(path.startsWith("/") ? path : folder + path), query);
  }

  private static @Nullable Address absolute(
      String scheme, String authority, String path, String query) {
    boolean secure = scheme.equalsIgnoreCase("https");
    Matcher parts = AUTHORITY.matcher(authority);
    if (!(secure || scheme.equalsIgnoreCase("http")) || !parts.matches()) {
      return null;
    }
    String digits = parts.group(3);
    int port = digits == null || digits.isEmpty() ? usualPort(secure) : Integer.parseInt(digits);
    String host = asciiHost(parts.group(2));
    return port > 0xFFFF || !host.matches("[a-z0-9_.~-]+|\\[.*]")
        ? null
        : new Address(secure, host, port, withoutDotSegments(path), query, parts.group(1));
  }

  /** In lower case and Punycode; empty for a name that has no such form. */
  static String asciiHost(String host) {
    try {
      return IDN.toASCII(host, IDN.ALLOW_UNASSIGNED).toLowerCase(Locale.ROOT);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  /** RFC 3986, 5.2.4, for a path that is empty or starts with a slash. */
  static String withoutDotSegments(String path) {
    Deque<String> kept = new ArrayDeque<>();
    String[] segments = path.split("/", -1);
    for (int i = 1; i < segments.length; i++) {
      if (segments[i].equals("..")) {
        kept.pollLast();
      }
      boolean dots = segments[i].equals(".") || segments[i].equals("..");
      if (!dots || i == segments.length - 1) {
        kept.add(dots ? "" : segments[i]);
      }
    }
    return "/" + String.join("/", kept);
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      boolean plain = b > ' ' && b < 0x7F && "\"<>\\^`{|}".indexOf(b) < 0;
      escaped.append(plain ? String.valueOf((char) b) : String.format("%%%02X", b));
    }
    return escaped.toString();
  }

  private static int usualPort(boolean secure) {
    return secure ? 443 : 80;
  }

  private Address at(String otherPath, String otherQuery) {
    return new Address(secure, host, port, otherPath, otherQuery, null);
  }

  private String scheme() {
    return secure ? "https" : "http";
  }

  /** Scheme, host and port, without a default port. */
  String origin() {
    return scheme() + "://" + host + (port == usualPort(secure) ? "" : ":" + port);
  }

  URL toUrl() throws IOException {
    return new URL(origin() + path + query);
  }

  /** Without the query and the user, which may hold a secret. */
  @Override
  public String toString() {
    return origin() + path;
  }
}
