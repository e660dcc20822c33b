package org.kparcheck.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.TextEncoding;

/** Reads and writes the baseline's file, whose format {@code docs/baseline.md} describes. */
final class BaselineFormat {
  static final int MAX_BYTES = 64 << 20;
  static final String LIMIT = "the limit for a baseline is 64 MiB";

  private static final int VERSION = 1;
  private static final String HEADER = "{\"version\": " + VERSION + ", \"findings\": [";
  private static final String FOOTER = "]}";
  private static final String AGAIN =
      "; restore it, or delete it and run `kpar-check --update-baseline`";
  private static final Pattern CONFLICT_MARKER =
      Pattern.compile("(?m)^(<{7}|={7}|>{7}|\\|{7})( |$)");

  /** Deleting the last entry by hand leaves a comma behind. */
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_TRAILING_COMMA).build();

  private BaselineFormat() {}

  /** The entries a line each, sorted, so that the file merges and reviews well. */
  static String write(List<BaselineEntry> entries) {
    List<String> lines = entries.stream().map(BaselineFormat::line).sorted().toList();
    return HEADER
        + (lines.isEmpty() ? "" : "\n")
        + String.join(",\n", lines)
        + "\n"
        + FOOTER
        + "\n";
  }

  private static String line(BaselineEntry entry) {
    StringBuilder line = new StringBuilder();
    append(line, "file", entry.file());
    append(line, "rule", entry.rule());
    append(line, "constraint", entry.constraint());
    append(line, "severity", entry.severity());
    append(line, "at", entry.at());
    append(line, "in", entry.in());
    return line.append('}').toString();
  }

  private static void append(StringBuilder line, String name, String value) {
    if (!value.isEmpty()) {
      line.append(line.isEmpty() ? "  {\"" : ", \"").append(name).append("\": \"");
      JsonStringEncoder.getInstance().quoteAsString(value, line);
      line.append('"');
    }
  }

  /** The text of a file in any encoding, with LF line ends. */
  static String decode(byte[] saved) {
    String text = new String(TextEncoding.of(saved).toUtf8(saved), UTF_8);
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /**
   * Reads the entries.
   *
   * @param name what messages call the file
   * @throws IOException with a message for the user, if the text is no baseline
   */
  static List<BaselineEntry> read(String text, String name) throws IOException {
    try (JsonParser json = JSON.createParser(text)) {
      return document(json, name);
    } catch (JsonProcessingException e) {
      throw new IOException(name + explain(text, e), e);
    }
  }

  private static String explain(String text, JsonProcessingException failure) {
    Matcher marker = CONFLICT_MARKER.matcher(text);
    if (marker.find()) {
      return ", line "
          + text.substring(0, marker.end()).lines().count()
          + ": the baseline has a merge conflict; "
          + (bothSides(text) == null ? "resolve it" : "`kpar-check --update-baseline` resolves it");
    } else if (text.isBlank()) {
      return ": the baseline is empty; `kpar-check --update-baseline` writes it";
    } else if (text.startsWith("version https://git-lfs")) {
      return ": the baseline is a Git LFS pointer; fetch the real file with `git lfs pull`";
    } else if (!text.stripLeading().startsWith("{")) {
      // It may be a model that was named by mistake, so deleting it is no advice to give.
      return ": not a baseline: it is no JSON object; restore it, or name another file";
    }
    int line = failure.getLocation() == null ? 0 : failure.getLocation().getLineNr();
    return (line < 1 ? "" : ", line " + line) + ": not a baseline: " + reason(failure) + AGAIN;
  }

  private static String reason(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    if (message.startsWith("Unexpected end-of-input")) {
      return "it is cut short";
    }
    return message.contains("was expecting comma") ? "a comma is missing" : Quoted.clip(message);
  }

  /** Reads a file that is about to be rewritten, which may be empty or have a merge conflict. */
  static List<BaselineEntry> readForUpdate(String text, String name) throws IOException {
    if (text.isBlank()) {
      return List.of();
    }
    String merged = CONFLICT_MARKER.matcher(text).find() ? bothSides(text) : null;
    return read(merged == null ? text : merged, name);
  }

  /** The entries of both sides as one baseline; null if a line belongs to no baseline. */
  private static @Nullable String bothSides(String text) {
    List<String> entries = new ArrayList<>();
    for (String line : text.lines().map(String::strip).toList()) {
      if (line.startsWith("{\"file\"")) {
        entries.add(line.endsWith(",") ? line : line + ",");
      } else if (!List.of("", HEADER, FOOTER).contains(line)
          && !CONFLICT_MARKER.matcher(line).lookingAt()) {
        return null;
      }
    }
    return HEADER + "\n" + String.join("\n", entries) + FOOTER;
  }

  private static List<BaselineEntry> document(JsonParser json, String name) throws IOException {
    require(json.nextToken() == JsonToken.START_OBJECT, json, "it is no JSON object");
    boolean hasVersion = false;
    List<BaselineEntry> entries = null;
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      if (key.equals("version")) {
        hasVersion = value == JsonToken.VALUE_NUMBER_INT;
        if (hasVersion && !json.getText().equals(Integer.toString(VERSION))) {
          throw new IOException(
              "%s: the baseline has format version %s, and this kpar-check reads version %d; upgrade kpar-check"
                  .formatted(name, Quoted.clip(json.getText()), VERSION));
        }
      } else if (key.equals("findings") && value == JsonToken.START_ARRAY) {
        require(entries == null, json, "it has `findings` twice");
        entries = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          entries.add(entry(json));
        }
      }
      json.skipChildren();
    }
    if (!hasVersion || entries == null) {
      throw new JsonParseException(json, "it needs a number `version` and a list `findings`");
    }
    require(json.nextToken() == null, json, "text follows its end");
    return entries;
  }

  private static BaselineEntry entry(JsonParser json) throws IOException {
    require(json.currentToken() == JsonToken.START_OBJECT, json, "a finding is no JSON object");
    Map<String, String> fields = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.VALUE_STRING) {
        fields.put(key, json.getText());
      }
      json.skipChildren();
    }
    BaselineEntry entry =
        new BaselineEntry(
            fields.getOrDefault("file", ""),
            fields.getOrDefault("severity", ""),
            fields.getOrDefault("rule", ""),
            fields.getOrDefault("constraint", ""),
            fields.getOrDefault("at", ""),
            fields.getOrDefault("in", ""));
    require(
        !entry.file().isEmpty() && !entry.rule().isEmpty() && !entry.severity().isEmpty(),
        json,
        "a finding needs the strings `file`, `rule` and `severity`");
    return entry;
  }

  private static void require(boolean holds, JsonParser json, String otherwise)
      throws JsonParseException {
    if (!holds) {
      throw new JsonParseException(json, otherwise);
    }
  }
}
