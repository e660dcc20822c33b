package org.kparcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads file URIs as editors write them. {@code java.net.URI} refuses a raw space or bracket. */
final class FileUris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:");
  private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  private FileUris() {}

  /** Null for a URI that names no file of this system. */
  static @Nullable Path toPath(String uri) {
    String name = toFileName(uri, File.separatorChar == '\\');
    try {
      return name == null ? null : Path.of(name).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }

  static @Nullable String toFileName(String uri, boolean windows) {
    Matcher parts = FILE.matcher(uri);
    if (!parts.matches()) {
      return null;
    }
    String host = parts.group(1) == null ? "" : decode(parts.group(1));
    String path = decode(parts.group(2));
    if (host.isEmpty() || host.equalsIgnoreCase("localhost")) {
      return windows && DRIVE.matcher(path.substring(1)).lookingAt() ? path.substring(1) : path;
    } else if (windows) {
      return (DRIVE.matcher(host).matches() ? "" : "//") + host + path;
    }
    return null;
  }

  private static String decode(String text) {
    String escaped = LONE_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B");
    return URLDecoder.decode(escaped, UTF_8);
  }
}
