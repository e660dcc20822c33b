package org.kparcheck.metadata.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading a JSON file.
 *
 * @param root the value, also where the faults leave no doubt about it; else null
 * @param faults empty only for strict RFC 8259 in UTF-8 within the limits
 */
public record JsonDocument(@Nullable JsonValue root, List<JsonFault> faults) {
  /** Faults after these are not listed. */
  public static final int MOST_FAULTS = 20;

  public static JsonDocument read(byte[] bytes) {
    return JsonReader.read(bytes);
  }

  /** The root, if it is an object. */
  public @Nullable JsonValue object() {
    return root != null && root.is(JsonValue.Kind.OBJECT) ? root : null;
  }

  /** Whether it is strict JSON in plain UTF-8, but for repeated keys. */
  public boolean hasStrictSyntax() {
    return faults.size() < MOST_FAULTS
        && faults.stream().allMatch(fault -> fault.cause() == JsonFault.Cause.REPEATED_KEY);
  }

  /** The form that the digests are taken of; null for a file with faults. */
  public @Nullable String canonicalForm() {
    return root != null && faults.isEmpty() ? CanonicalJson.of(root) : null;
  }
}
