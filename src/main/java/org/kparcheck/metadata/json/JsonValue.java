package org.kparcheck.metadata.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.text.Place;

/** A value in a JSON document, which knows its key, its JSON Pointer and its place. */
public final class JsonValue {
  /** The six types of RFC 8259. */
  public enum Kind {
    OBJECT("an object"),
    ARRAY("an array"),
    STRING("a string"),
    NUMBER("a number"),
    BOOLEAN("a boolean"),
    NULL("null");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  private final JsonText text;
  private final int token;
  private final @Nullable JsonValue parent;
  private final String key;

  JsonValue(JsonText text, int token, @Nullable JsonValue parent, String key) {
    this.text = text;
    this.token = token;
    this.parent = parent;
    this.key = key;
  }

  public Kind kind() {
    return switch (text.firstChar(token)) {
      case '{' -> Kind.OBJECT;
      case '[' -> Kind.ARRAY;
      case '"' -> Kind.STRING;
      case 't', 'f' -> Kind.BOOLEAN;
      case 'n' -> Kind.NULL;
      default -> Kind.NUMBER;
    };
  }

  public boolean is(Kind kind) {
    return kind() == kind;
  }

  /** A string's value; any other scalar as it is written. */
  public String text() {
    return is(Kind.STRING) ? text.string(token) : text.literal(token);
  }

  /** The member's key, or the item's index; empty for the root. */
  public String key() {
    return key;
  }

  /** An object's members in document order; none for any other kind. */
  public List<JsonValue> members() {
    List<JsonValue> members = new ArrayList<>();
    if (is(Kind.OBJECT)) {
      for (int at = token + 1; at < text.follower(token); at = text.follower(at + 1)) {
        members.add(new JsonValue(text, at + 1, this, text.string(at)));
      }
    }
    return members;
  }

  /** An array's items; none for any other kind. */
  public List<JsonValue> items() {
    List<JsonValue> items = new ArrayList<>();
    if (is(Kind.ARRAY)) {
      for (int at = token + 1; at < text.follower(token); at = text.follower(at)) {
        items.add(new JsonValue(text, at, this, Integer.toString(items.size())));
      }
    }
    return items;
  }

  /** The member of that name; the last one where the name is repeated. */
  public @Nullable JsonValue get(String name) {
    JsonValue found = null;
    for (JsonValue member : members()) {
      if (member.key.equals(name)) {
        found = member;
      }
    }
    return found;
  }

  /** The member of that name, if it is of that kind. */
  public @Nullable JsonValue get(String name, Kind kind) {
    JsonValue member = get(name);
    return member != null && member.is(kind) ? member : null;
  }

  /** The value of the member of that name, if it is a string. */
  public @Nullable String string(String name) {
    JsonValue member = get(name, Kind.STRING);
    return member == null ? null : member.text();
  }

  /** RFC 6901. */
  public String pointer() {
    return parent == null ? "" : parent.pointer() + "/" + key.replace("~", "~0").replace("/", "~1");
  }

  public Place place() {
    return text.place(token);
  }

  /** The place of a member's key; the value's own place where it has no key. */
  public Place keyPlace() {
    return text.place(parent != null && parent.is(Kind.OBJECT) ? token - 1 : token);
  }

  /** The offset of its first byte, in the text as plain UTF-8. */
  public int start() {
    return text.byteOffset(text.start(token));
  }

  /** The offset of the first byte of a member's key. */
  public int keyStart() {
    return text.byteOffset(text.start(token - 1));
  }

  /** The offset after the last byte of a member's key. */
  public int keyEnd() {
    return text.byteOffset(text.end(token - 1));
  }

  /** The white space before a member's key. */
  public String spaceBeforeKey() {
    int key = text.start(token - 1);
    return text.text.substring(JsonHints.skipSpaceBack(text.text, key), key);
  }

  /** The offset after its last byte. For an object or array, the syntax must be strict. */
  public int end() {
    return text.byteOffset(charEnd());
  }

  private int charEnd() {
    if (!is(Kind.OBJECT) && !is(Kind.ARRAY)) {
      return text.end(token);
    }
    List<JsonValue> children = is(Kind.OBJECT) ? members() : items();
    int last = children.isEmpty() ? text.end(token) : children.get(children.size() - 1).charEnd();
    return JsonHints.skipSpace(text.text, last) + 1;
  }

  /** Another member in this one's layout: with the same white space before its key and value. */
  public String sibling(String name, String json) {
    return spaceBeforeKey()
        + literal(name)
        + text.text.substring(text.end(token - 1), text.start(token))
        + json;
  }

  /** A string as JSON, with the fewest escapes. */
  public static String literal(String value) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + '"';
  }
}
