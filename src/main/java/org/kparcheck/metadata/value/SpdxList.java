package org.kparcheck.metadata.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The ids of the SPDX License List. Loading the SPDX library's model takes longer than a whole run,
 * so they come from an extract of it, which {@code SpdxListTest} keeps equal to the library.
 */
public final class SpdxList {
  /** What an id stands for; the extract marks each line with one of these. */
  public enum Kind {
    LICENSE("license"),
    DEPRECATED_LICENSE("deprecated"),
    EXCEPTION("exception");

    private final String mark;

    Kind(String mark) {
      this.mark = mark;
    }

    String linePrefix() {
      return "\n" + mark + " ";
    }
  }

  private static final String EXTRACT = load();

  private SpdxList() {}

  public static boolean has(Kind kind, String id) {
    return EXTRACT.contains(kind.linePrefix() + id + "\n");
  }

  /** Such as {@code 3.28.0}, from the extract's first line. */
  static String version() {
    int end = EXTRACT.indexOf(',');
    return EXTRACT.substring(EXTRACT.lastIndexOf(' ', end) + 1, end);
  }

  public static List<String> ids(Kind kind) {
    List<String> ids = new ArrayList<>();
    String prefix = kind.linePrefix();
    for (int at = EXTRACT.indexOf(prefix); at >= 0; at = EXTRACT.indexOf(prefix, at + 1)) {
      ids.add(EXTRACT.substring(at + prefix.length(), EXTRACT.indexOf('\n', at + 1)));
    }
    return ids;
  }

  private static String load() {
    // Through the module, since the class would first search the JDK's own image, for 5 ms.
    Module module = SpdxList.class.getModule();
    try (InputStream in = module.getResourceAsStream("org/kparcheck/metadata/value/spdx-ids.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
