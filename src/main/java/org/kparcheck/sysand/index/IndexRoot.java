package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.Objects;

/** Where an index's files are: a base URL, or a template with {path} or {path_raw}. */
final class IndexRoot {
  private static final String ENCODED = "{path}";
  private static final String RAW = "{path_raw}";

  private final String template;

  /** The text is never quoted in an error, since a malformed URL may hold a password. */
  IndexRoot(String text, String what) throws IOException {
    int placeholders = text.split("\\{path(_raw)?}", -1).length - 1;
    if (placeholders > 1) {
      throw new IOException(what + " has more than one {path} or {path_raw}");
    } else if (text.replace(ENCODED, "").replace(RAW, "").matches("(?s).*[{}].*")) {
      throw new IOException(what + " has a placeholder other than {path} or {path_raw}");
    }
    int query = text.replace('#', '?').indexOf('?');
    String base = query < 0 ? text : text.substring(0, query);
    template =
        placeholders == 1
            ? text
            : base + (base.endsWith("/") ? "" : "/") + RAW + text.substring(base.length());
    Address sample = Address.parse(expand("a/b"));
    Address other = Address.parse(expand("c"));
    if (sample == null
        || other == null
        || sample.userInfo() != null
        || !sample.origin().equals(other.origin())) {
      throw new IOException(
          what + " must be an absolute http or https URL without a user name or password");
    }
  }

  /** The path is made of validated ids and versions, which are safe in a URL as they are. */
  Address resolve(String path) {
    return Objects.requireNonNull(Address.parse(expand(path)));
  }

  private String expand(String path) {
    return template.replace(ENCODED, URLEncoder.encode(path, UTF_8)).replace(RAW, path);
  }
}
