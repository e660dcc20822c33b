package org.kparcheck.metadata.value;

import java.util.regex.Pattern;

/** The {@code IRI} production of RFC 3987 section 2.2. {@code java.net.URI} follows RFC 2396. */
public final class Iri {
  private static final String SUB_DELIMITERS = "!$&'()*+,;=";

  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");
  private static final Pattern FUTURE_ADDRESS =
      Pattern.compile("[vV]\\p{XDigit}+\\.[\\w.~:" + SUB_DELIMITERS + "-]+");

  private Iri() {}

  public static boolean isValid(String text) {
    if (!hasScheme(text)) {
      return false;
    }
    String rest = text.substring(text.indexOf(':') + 1);
    int hash = rest.indexOf('#');
    if (hash >= 0) {
      if (!consistsOf(rest.substring(hash + 1), ":@/?", false)) {
        return false;
      }
      rest = rest.substring(0, hash);
    }
    int question = rest.indexOf('?');
    if (question >= 0) {
      if (!consistsOf(rest.substring(question + 1), ":@/?", true)) {
        return false;
      }
      rest = rest.substring(0, question);
    }
    if (rest.startsWith("//")) {
      int slash = rest.indexOf('/', 2);
      int end = slash < 0 ? rest.length() : slash;
      if (!isAuthority(rest.substring(2, end))) {
        return false;
      }
      rest = rest.substring(end);
    }
    return consistsOf(rest, ":@/", false);
  }

  public static boolean hasScheme(String text) {
    return SCHEME.matcher(text).lookingAt();
  }

  private static boolean isAuthority(String authority) {
    int at = authority.indexOf('@');
    if (at >= 0 && !consistsOf(authority.substring(0, at), ":", false)) {
      return false;
    }
    String host = authority.substring(at + 1);
    int colon = host.lastIndexOf(':');
    if (colon > host.lastIndexOf(']')) {
      if (colon + 1 < host.length() && !Ascii.isNumber(host.substring(colon + 1))) {
        return false;
      }
      host = host.substring(0, colon);
    }
    if (host.startsWith("[") && host.endsWith("]")) {
      String literal = host.substring(1, host.length() - 1);
      return FUTURE_ADDRESS.matcher(literal).matches() || isIpv6(literal);
    }
    return consistsOf(host, "", false);
  }

  private static boolean isIpv6(String text) {
    int gap = text.indexOf("::");
    if (gap < 0) {
      return countGroups(text, true) == 8;
    }
    int before = countGroups(text.substring(0, gap), false);
    int after = countGroups(text.substring(gap + 2), true);
    return before >= 0 && after >= 0 && before + after < 8;
  }

  /** The number of 16-bit groups, or -1. Only the end of an address may be in dotted form. */
  private static int countGroups(String text, boolean endsAddress) {
    if (text.isEmpty()) {
      return 0;
    }
    String[] groups = text.split(":", 9);
    for (int i = 0; i < groups.length; i++) {
      if (endsAddress && i == groups.length - 1 && isIpv4(groups[i])) {
        return groups.length + 1;
      } else if (groups[i].length() > 4 || !Ascii.isHexNumber(groups[i])) {
        return -1;
      }
    }
    return groups.length;
  }

  private static boolean isIpv4(String text) {
    String[] octets = text.split("\\.", 5);
    for (String octet : octets) {
      if (octet.length() > 3 || !Version.isNumber(octet) || Integer.parseInt(octet) > 255) {
        return false;
      }
    }
    return octets.length == 4;
  }

  private static boolean consistsOf(String text, String extra, boolean privateUse) {
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (c == '%') {
        if (at + 3 > text.length() || !Ascii.isHexNumber(text.substring(at + 1, at + 3))) {
          return false;
        }
      } else if (!isPlain(c, extra) && !isUcs(c) && !(privateUse && isPrivate(c))) {
        return false;
      }
      at += Character.charCount(c);
    }
    return true;
  }

  private static boolean isPlain(int c, String extra) {
    return Ascii.isAlphanumeric(c)
        || "-._~".indexOf(c) >= 0
        || SUB_DELIMITERS.indexOf(c) >= 0
        || extra.indexOf(c) >= 0;
  }

  private static boolean isUcs(int c) {
    if (c < 0x10000) {
      return (c >= 0xA0 && c <= 0xD7FF)
          || (c >= 0xF900 && c <= 0xFDCF)
          || (c >= 0xFDF0 && c <= 0xFFEF);
    }
    return (c & 0xFFFF) <= 0xFFFD && (c < 0xE0000 || (c >= 0xE1000 && c < 0xF0000));
  }

  private static boolean isPrivate(int c) {
    return (c >= 0xE000 && c <= 0xF8FF) || (c >= 0xF0000 && (c & 0xFFFF) <= 0xFFFD);
  }
}
