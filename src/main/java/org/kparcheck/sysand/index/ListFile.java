package org.kparcheck.sysand.index;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Limits;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonFault;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;
import org.kparcheck.text.Place;

/** A JSON file of an index that holds one array, and the faults for which the client refuses it. */
public abstract sealed class ListFile permits ProjectList, VersionList {
  static final long MAX_BYTES = 10 * Limits.MIB;

  /**
   * A fault of the file.
   *
   * @param message continues a sentence that starts with the file's name, and quotes nothing
   * @param syntax what the JSON reader says, which may quote the text
   */
  public record Fault(String message, Place place, @Nullable JsonFault syntax) {}

  private final List<Fault> faults = new ArrayList<>();
  private boolean hasArray;

  /** Whether the array could be read, whatever the faults. */
  boolean hasArray() {
    return hasArray;
  }

  public List<Fault> faults() {
    return faults;
  }

  /** The items of the array under that key; none where the file has no such array. */
  final List<JsonValue> items(byte[] bytes, String key) {
    JsonDocument document = JsonDocument.read(bytes);
    JsonValue root = document.root();
    if (!document.faults().isEmpty()) {
      JsonFault first = document.faults().get(0);
      faults.add(new Fault("is not valid JSON with unique keys", first.place(), first));
    }
    JsonValue array = root == null ? null : root.get(key, Kind.ARRAY);
    if (root != null && array == null && faults.isEmpty()) {
      fault(root, "lacks the array `" + key + "`");
    }
    hasArray = array != null;
    return array == null ? List.of() : array.items();
  }

  /** Null, with a fault, where the member is absent or of another kind. */
  final @Nullable JsonValue required(JsonValue item, String key, Kind kind) {
    JsonValue member = item.get(key);
    if (member == null) {
      fault(item, "has an entry that lacks `" + key + "`");
    } else if (!member.is(kind)) {
      fault(member, "has an entry whose `" + key + "` is not " + kind.label());
    }
    return member != null && member.is(kind) ? member : null;
  }

  final void fault(JsonValue value, String message) {
    faults.add(new Fault(message, value.place(), null));
  }
}
