package org.kparcheck.metadata.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/**
 * The form of a JSON value that formatting cannot change: keys sorted by code point, strings in
 * NFC, the fewest escapes, no white space. Numbers stay as written. The reader bounds the depth.
 */
final class CanonicalJson {
  private static final class Member implements Comparable<Member> {
    final byte[] key;
    final JsonValue value;

    Member(JsonValue value) {
      this.key = composed(value.key()).getBytes(UTF_8);
      this.value = value;
    }

    @Override
    public int compareTo(Member other) {
      return Arrays.compareUnsigned(key, other.key);
    }
  }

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
    List<Member> members = new ArrayList<>();
    for (JsonValue member : object.members()) {
      members.add(new Member(member));
    }
    Collections.sort(members);
    out.append('{');
    String separator = "";
    for (Member member : members) {
      out.append(separator);
      writeString(member.value.key());
      out.append(':');
      write(member.value);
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
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }
}
