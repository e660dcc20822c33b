package org.kparcheck.metadata.value;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonValue;

/**
 * Names and texts from the SPDX library's own files, which are far quicker to read than its model.
 */
public final class SpdxTexts {
  private SpdxTexts() {}

  /** The full name of each license, by its id. */
  public static Map<String, String> fullNames() {
    JsonValue list = Objects.requireNonNull(read("licenses"));
    Map<String, String> names = new HashMap<>();
    for (JsonValue license : Objects.requireNonNull(list.get("licenses")).items()) {
      names.put(license.string("licenseId"), license.string("name"));
    }
    return names;
  }

  /** The text of a listed license or exception, with a final line feed; null for any other id. */
  public static @Nullable String text(String id) {
    boolean exception = SpdxList.has(SpdxList.Kind.EXCEPTION, id);
    JsonValue details = exception || SpdxList.has(SpdxList.Kind.LICENSE, id) ? read(id) : null;
    String text =
        details == null ? null : details.string(exception ? "licenseExceptionText" : "licenseText");
    return text == null ? null : text.stripTrailing() + "\n";
  }

  private static @Nullable JsonValue read(String name) {
    try (InputStream in =
        SpdxTexts.class.getResourceAsStream("/resources/stdlicenses/" + name + ".json")) {
      return in == null ? null : JsonDocument.read(in.readAllBytes()).root();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
