package org.kparcheck.sysand.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;

/**
 * File names as UTF-8, as the client takes them. Java converts names by the locale, and loses every
 * accent where that is ASCII, as in many containers; a file URI carries the bytes past that.
 */
public final class Utf8Paths {
  private Utf8Paths() {}

  /** Throws {@link IllegalArgumentException} for a name that this system does not allow. */
  public static Path resolve(Path folder, String relative) {
    if (isAscii(relative)) {
      return folder.resolve(relative);
    }
    String base = folder.toUri().toString();
    String escaped = URLEncoder.encode(relative, UTF_8).replace("+", "%20").replace("%2F", "/");
    return Path.of(URI.create(base + (base.endsWith("/") ? "" : "/") + escaped));
  }

  public static String fileName(Path path) {
    String name = String.valueOf(path.getFileName());
    if (isAscii(name)) {
      return name;
    }
    String[] parts = path.toUri().getPath().split("/", 0);
    return parts[parts.length - 1];
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
