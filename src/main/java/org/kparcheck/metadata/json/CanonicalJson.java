package org.kparcheck.metadata.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * The form of a JSON value that formatting cannot change: keys sorted by code point, strings in
 * NFC, the fewest escapes, no white space. Numbers stay as written. The reader bounds the depth.
 */
final class CanonicalJson {

  private final StringBuilder out = new StringBuilder();

  private CanonicalJson() {}

  static String of(JsonValue root) {
    CanonicalJson json = new CanonicalJson();
    json.write(root);
    return json.out.toString();
  }

  private void write(JsonValue value) {
    if (value.is(JsonValue.Kind.OBJECT)) {
      writeObject(value);
    } else if (value.is(JsonValue.Kind.ARRAY)) {
      out.append('[');
      String separator = "";
      for (JsonValue item : value.items()) {
        out.append(separator);
        write(item);
        separator = ",";
      }
      out.append(']');
    } else if (value.is(JsonValue.Kind.STRING)) {
      writeString(value.text());
    } else {
      out.append(value.text());
    }
  }

  private void writeObject(JsonValue object) {
    // Keys that are equal once composed keep their order.
    List<Map.Entry<byte[], JsonValue>> members =
        object.members().stream()
            .map(member -> Map.entry(composed(member.key()).getBytes(UTF_8), member))
            .sorted(Map.Entry.comparingByKey(Arrays::compareUnsigned))
            .toList();
    out.append('{');
    String separator = "";
    for (Map.Entry<byte[], JsonValue> member : members) {
      out.append(separator);
      writeString(member.getValue().key());
      out.append(':');
      write(member.getValue());
      separator = ",";
    }
    out.append('}');
  }

  private void writeString(String value) {
    String text = composed(value);
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\"\\\b\f\n\r\t".indexOf(c);
      if (escape >= 0) {
        out.append('\\').append("\"\\bfnrt".charAt(escape));
      } else if (c < ' ') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }

  // Nothing below U+0300 composes, so most files never load the normaliser's tables.
  private static String composed(String text) {
    return text.chars().allMatch(c -> c < 0x300)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
