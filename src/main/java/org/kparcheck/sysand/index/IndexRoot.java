package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;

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
    }
    int query = text.replace('#', '?').indexOf('?');
    String base = query < 0 ? text : text.substring(0, query);
    template =
        placeholders == 1
            ? text
            : base + (base.endsWith("/") ? "" : "/") + RAW + text.substring(base.length());
    try {
      URI sample = new URI(expand("a/b"));
      if (!Fetcher.isPlainHttp(sample)) {
        throw new URISyntaxException("", "not a plain http URL");
      }
    } catch (URISyntaxException e) {
      throw new IOException(
          what + " must be an absolute http or https URL without a user name or password", e);
    }
  }

  /** The path is made of validated ids and versions, which are safe in a URL as they are. */
  URI resolve(String path) {
    return URI.create(expand(path));
  }

  private String expand(String path) {
    return template.replace(ENCODED, URLEncoder.encode(path, UTF_8)).replace(RAW, path);
  }
}
