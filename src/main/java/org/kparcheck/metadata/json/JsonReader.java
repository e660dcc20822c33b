package org.kparcheck.metadata.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.json.JsonFault.Cause;
import org.kparcheck.text.Place;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.TextEncoding;

/**
 * Reads strict JSON. Past a fault that leaves the meaning clear (a BOM, a repeated key, a comment)
 * it reads on, so that one run also reports what is wrong with the fields.
 */
final class JsonReader {
  private static final int MAX_BYTES = 10 << 20;
  private static final int MAX_DEPTH = 64;
  private static final int MAX_CHILDREN = 65_535;

  private static final JsonFactory STRICT = factory().build();

  /** An object or array whose end is still to come. */
  private static final class Open {
    final int token;
    final Map<String, Integer> keys = new HashMap<>();
    int children;

    Open(int token) {
      this.token = token;
    }
  }

  private final JsonText text;
  private final List<JsonFault> faults = new ArrayList<>();

  private JsonReader(byte[] utf8) {
    text = new JsonText(utf8);
  }

  private static JsonFactoryBuilder factory() {
    return new JsonFactoryBuilder()
        .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNameLength(Integer.MAX_VALUE)
                .maxNumberLength(Integer.MAX_VALUE)
                .maxStringLength(Integer.MAX_VALUE)
                .build());
  }

  static JsonDocument read(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      String message = "is " + bytes.length + " bytes long, over the limit of 10 MiB";
      return new JsonDocument(
          null,
          List.of(
              new JsonFault(Cause.OTHER, message, "make the file smaller", new Place(1, 1, 1))));
    }
    TextEncoding encoding = TextEncoding.of(bytes);
    JsonReader reader = new JsonReader(encoding.toUtf8(bytes));
    if (encoding != TextEncoding.PLAIN_UTF_8) {
      int valid = encoding == TextEncoding.LEGACY ? TextEncoding.firstInvalidUtf8(bytes) : 0;
      int at = new String(bytes, 0, valid, UTF_8).length();
      String message = "is saved as " + encoding.label() + ", and JSON must be plain UTF-8";
      String help = "save the file as UTF-8 without a BOM";
      reader.add(new JsonFault(Cause.ENCODING, message, help, reader.text.place(at, at)));
    }
    JsonValue root = reader.readRoot();
    return new JsonDocument(root, List.copyOf(reader.faults));
  }

  private @Nullable JsonValue readRoot() {
    try {
      return parse(STRICT);
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      int offset = location == null ? 0 : (int) location.getCharOffset();
      JsonFault mistake = JsonHints.explain(text, offset, e);
      int known = faults.size();
      JsonValue root = parseLeniently();
      if (root == null) {
        faults.subList(known, faults.size()).clear();
      }
      faults.add(known, mistake);
      return root;
    }
  }

  private @Nullable JsonValue parseLeniently() {
    try {
      return parse(
          factory()
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
              .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
              .build());
    } catch (JsonProcessingException e) {
      return null;
    }
  }

  private @Nullable JsonValue parse(JsonFactory factory) throws JsonProcessingException {
    text.clear();
    try (JsonParser parser = factory.createParser(text.text.toCharArray())) {
      return readValue(parser) ? new JsonValue(text, 0, null, "") : null;
    } catch (JsonProcessingException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException("reading from memory", e);
    }
  }

  private boolean readValue(JsonParser parser) throws IOException {
    ArrayDeque<Open> open = new ArrayDeque<>();
    do {
      JsonToken token = parser.nextToken();
      if (token == null) {
        fault("is empty", "restore the file, which must hold a JSON object", 0);
        return false;
      }
      if (token.isStructEnd()) {
        text.close(open.pop().token);
      } else if (!addToken(parser, token, open)) {
        return false;
      }
    } while (!open.isEmpty());
    int rest = JsonHints.skipSpace(text.text, (int) parser.currentLocation().getCharOffset());
    if (rest < text.text.length()) {
      fault("has text after the end of its JSON value", "remove the text from here on", rest);
    }
    return true;
  }

  /** Records a key or the start of a value; false once a limit is passed. */
  private boolean addToken(JsonParser parser, JsonToken token, ArrayDeque<Open> open)
      throws IOException {
    int offset = (int) parser.currentTokenLocation().getCharOffset();
    int index = text.add(offset);
    if (token == JsonToken.FIELD_NAME || token == JsonToken.VALUE_STRING) {
      String value = parser.getText();
      checkSurrogates(parser, value, index);
      if (token == JsonToken.FIELD_NAME) {
        checkUnique(parser, open.element(), value, index);
        return true;
      }
    }
    if (!open.isEmpty() && ++open.element().children > MAX_CHILDREN) {
      boolean array = text.firstChar(open.element().token) == '[';
      String what = array ? "items in an array" : "members in an object";
      fault("has more than the limit of 65,535 " + what, "split the project, or list less", offset);
      return false;
    }
    if (token.isStructStart()) {
      if (open.size() == MAX_DEPTH) {
        fault("nests deeper than the limit of 64 levels", "remove the nested value", offset);
        return false;
      }
      open.push(new Open(index));
    }
    return true;
  }

  private void checkUnique(JsonParser parser, Open object, String key, int index) {
    Integer first = object.keys.putIfAbsent(key, index);
    if (first != null && faults.size() < JsonDocument.MOST_FAULTS) {
      add(
          new JsonFault(
              Cause.REPEATED_KEY,
              "has the key " + Quoted.of(key) + " twice in one object",
              "keep either this one or the one on line " + text.place(first).line(),
              text.place(index),
              path(parser)));
    }
  }

  private static List<String> path(JsonParser parser) {
    List<String> path = new ArrayList<>();
    for (var at = parser.getParsingContext(); !at.inRoot(); at = at.getParent()) {
      path.add(0, at.inObject() ? at.getCurrentName() : Integer.toString(at.getCurrentIndex()));
    }
    return List.copyOf(path);
  }

  private void checkSurrogates(JsonParser parser, String value, int index) {
    int at = 0;
    while (at < value.length() && faults.size() < JsonDocument.MOST_FAULTS) {
      int c = value.codePointAt(at);
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        List<String> path = path(parser);
        add(
            new JsonFault(
                Cause.HALF_SURROGATE,
                "has the escape \\u" + Integer.toHexString(c) + ", half of a surrogate pair",
                "write the character itself, or both halves of its pair",
                text.place(index),
                parser.hasToken(JsonToken.FIELD_NAME) ? path.subList(0, path.size() - 1) : path));
        return;
      }
      at += Character.charCount(c);
    }
  }

  private void fault(String message, String help, int offset) {
    add(new JsonFault(Cause.OTHER, message, help, text.place(offset, offset)));
  }

  private void add(JsonFault fault) {
    // The lenient pass meets the strict pass's faults again.
    if (faults.size() < JsonDocument.MOST_FAULTS && !faults.contains(fault)) {
      faults.add(fault);
    }
  }
}
