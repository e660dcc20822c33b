package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Hashes;
import org.kparcheck.metadata.value.Iri;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.text.TextEncoding;

/** The folder in which an index keeps a project. */
final class ProjectPath {
  private static final Pattern IRI =
      Pattern.compile("([^:]+):(?://([^/?#]*@)?([^/?#]*?)(?::([0-9]*))?(?=[/?#]|$))?([^?#]*)(.*)");
  private static final Pattern ESCAPES = Pattern.compile("(?:%[0-9a-fA-F]{2})++");
  private static final Map<String, String> USUAL_PORTS = Map.of("http", "80", "https", "443");

  private ProjectPath() {}

  /** Null for an id that no index can have. */
  static @Nullable String of(String id) {
    Purl purl = Purl.parse(id);
    if (purl != null) {
      return purl.path();
    }
    boolean malformedPurl = id.toLowerCase(Locale.ROOT).startsWith(Purl.PREFIX);
    return malformedPurl || !Iri.isValid(id)
        ? null
        : "_iri/" + Hashes.hex(Hashes.SHA_256, normalize(id).getBytes(UTF_8));
  }

  /** By RFC 3987, 5.3.2, with the host in Punycode and a root path for HTTP. */
  static String normalize(String iri) {
    String decoded =
        ESCAPES.matcher(iri).replaceAll(run -> Matcher.quoteReplacement(decode(run.group())));
    Matcher parts = IRI.matcher(decoded);
    if (!parts.matches()) {
      return decoded;
    }
    String scheme = parts.group(1).toLowerCase(Locale.ROOT);
    String path = parts.group(5);
    String authority = "";
    if (parts.group(3) != null) {
      String port = Objects.toString(parts.group(4), "");
      boolean usual = port.isEmpty() || port.equals(USUAL_PORTS.get(scheme));
      String user = Objects.toString(parts.group(2), "");
      authority = "//" + user + Address.asciiHost(parts.group(3)) + (usual ? "" : ":" + port);
    }
    if (path.startsWith("/") || (path.isEmpty() && USUAL_PORTS.containsKey(scheme))) {
      path = Address.withoutDotSegments(path);
    }
    return scheme + ":" + authority + path + parts.group(6);
  }

  /** Decodes the characters that need no escape, and writes the other escapes in upper case. */
  private static String decode(String escapes) {
    byte[] bytes = HexFormat.of().withPrefix("%").parseHex(escapes);
    if (TextEncoding.firstInvalidUtf8(bytes) >= 0) {
      return escapes.toUpperCase(Locale.ROOT);
    }
    return new String(bytes, UTF_8)
        .codePoints()
        .mapToObj(Character::toString)
        .map(
            c ->
                c.matches("[\\w.~-]") || (c.charAt(0) >= 0x80 && Iri.isValid("a:" + c))
                    ? c
                    : HexFormat.of().withPrefix("%").withUpperCase().formatHex(c.getBytes(UTF_8)))
        .collect(Collectors.joining());
  }
}
