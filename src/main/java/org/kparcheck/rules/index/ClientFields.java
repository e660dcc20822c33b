package org.kparcheck.rules.index;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.KnownFields;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;

/**
 * Compares metadata as the client reads it. {@code sysand index add} writes its copies anew,
 * without unknown fields, nulls and empty arrays, so their bytes may differ from the archive's.
 */
final class ClientFields {
  private ClientFields() {}

  /** The fields in which two versions of that metadata file differ. */
  static List<String> differences(String file, JsonValue one, JsonValue other) {
    return KnownFields.of(file).stream()
        .filter(key -> !Objects.equals(field(one, key), field(other, key)))
        .toList();
  }

  /** The object's {@code usage}, as a value to compare. */
  static @Nullable Object usage(JsonValue object) {
    return field(object, "usage");
  }

  private static @Nullable Object field(JsonValue object, String key) {
    JsonValue field = object.get(key);
    if (field == null) {
      return null;
    } else if (!field.is(Kind.OBJECT) && !field.is(Kind.ARRAY)) {
      return scalar(field);
    }
    Map<String, @Nullable Object> children = new HashMap<>();
    for (JsonValue child : field.is(Kind.OBJECT) ? field.members() : field.items()) {
      children.put(child.key(), child.is(Kind.OBJECT) ? nested(child) : scalar(child));
    }
    return children.isEmpty() ? null : children;
  }

  private static Map<String, String> nested(JsonValue object) {
    Map<String, String> members = new HashMap<>();
    for (JsonValue member : object.members()) {
      String value = scalar(member);
      if (value != null && KnownFields.isNested(member.key())) {
        members.put(member.key(), value);
      }
    }
    return members;
  }

  private static @Nullable String scalar(JsonValue value) {
    return switch (value.kind()) {
      case NULL -> null;
      case OBJECT, ARRAY -> value.kind().label();
      case STRING, NUMBER, BOOLEAN -> value.kind().label() + " " + value.text();
    };
  }
}
