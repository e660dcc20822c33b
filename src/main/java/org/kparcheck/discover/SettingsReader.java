package org.kparcheck.discover;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.Catalogue;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.Spelling;
import org.kparcheck.text.TextEncoding;

/**
 * Reads a {@code kpar-check.toml}, which {@code docs/settings.schema.json} describes. It walks the
 * tree itself, so that each mistake is named in the user's terms and no value is coerced.
 */
final class SettingsReader {
  static final List<String> KEYS =
      List.of("strict", "profile", "ignore", "exclude", "external", "severity", "per-file-ignores");

  private static final int MAX_BYTES = 1 << 20;

  private final String name;
  private final String text;

  private SettingsReader(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /**
   * Reads the settings of a folder.
   *
   * @param name what messages call the file
   * @throws IOException with a message for the user, for any fault in the file
   */
  static Settings read(Path folder, Path file, String name) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(name + " is not a file, or is a link that leads to none");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new IOException("cannot read " + name + ": " + FileErrors.describe(e), e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new IOException(name + " is too large: the limit for a settings file is 1 MiB");
    }
    String text = new String(TextEncoding.of(bytes).toUtf8(bytes), UTF_8);
    return new SettingsReader(name, text.replace("\r\n", "\n").replace('\r', '\n'))
        .settings(folder);
  }

  private Settings settings(Path folder) throws IOException {
    JsonNode toml = parse();
    for (Map.Entry<String, JsonNode> entry : toml.properties()) {
      String key = entry.getKey();
      if (!KEYS.contains(key)) {
        String meant = Spelling.nearest(key, KEYS);
        String hint =
            meant == null
                ? "the keys are " + String.join(", ", KEYS)
                : "did you mean `" + meant + "`?";
        throw mistake(key, "unknown key " + Quoted.code(key) + "; " + hint);
      }
    }
    if (toml.has("strict") && !toml.get("strict").isBoolean()) {
      throw mistake("strict", "`strict` must be true or false");
    }
    Profile profile =
        toml.has("profile")
            ? choice("profile", toml.get("profile"), Profile.values(), Profile::label)
            : Profile.INDEX;
    List<Glob> excluded = new ArrayList<>();
    for (String pattern : strings("exclude", toml.path("exclude"))) {
      excluded.add(glob(pattern));
    }
    return new Settings(
        folder,
        toml.path("strict").booleanValue(),
        profile,
        ruleNames("ignore", toml.path("ignore")),
        excluded,
        Set.copyOf(strings("external", toml.path("external"))),
        severities(toml),
        fileIgnores(toml));
  }

  private JsonNode parse() throws IOException {
    try {
      return new TomlMapper().readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      int line = at == null ? 0 : at.getLineNr();
      String why = Quoted.clip(e.getOriginalMessage()) + hint(line);
      throw new IOException(
          name + (line < 1 ? "" : ", line " + line) + ": not valid TOML: " + why, e);
    } catch (StackOverflowError e) {
      throw new IOException(name + ": its values are nested too deeply", e);
    }
  }

  /** What pasting from a web page, or writing a path of Windows, may have done to a line. */
  private String hint(int number) {
    String line = text.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
    if (line.matches(".*[\u00A0\u2018\u2019\u201C\u201D].*")) {
      return "; replace the line's curly quotes or no-break spaces with plain ones";
    }
    return line.contains("\\")
        ? "; a backslash in double quotes starts an escape, so write `/`"
        : "";
  }

  private Map<String, Severity> severities(JsonNode toml) throws IOException {
    Map<String, Severity> severities = new HashMap<>();
    for (Map.Entry<String, JsonNode> entry : table("severity", toml)) {
      String rule = ruleName(entry.getKey());
      severities.put(rule, choice(rule, entry.getValue(), Severity.values(), Severity::label));
    }
    return severities;
  }

  private List<Settings.FileIgnore> fileIgnores(JsonNode toml) throws IOException {
    List<Settings.FileIgnore> lines = new ArrayList<>();
    for (Map.Entry<String, JsonNode> entry : table("per-file-ignores", toml)) {
      lines.add(
          new Settings.FileIgnore(
              glob(entry.getKey()), ruleNames(entry.getKey(), entry.getValue())));
    }
    return lines;
  }

  private Set<Map.Entry<String, JsonNode>> table(String key, JsonNode toml) throws IOException {
    JsonNode table = toml.path(key);
    if (!table.isMissingNode() && !table.isObject()) {
      throw mistake(key, "`" + key + "` must be a table, which starts with the line [" + key + "]");
    }
    for (String misplaced : KEYS) {
      if (table.has(misplaced)) {
        throw mistake(
            misplaced,
            "`" + misplaced + "` is in the table [" + key + "]; move it above the tables");
      }
    }
    return table.properties();
  }

  private List<String> strings(String key, JsonNode list) throws IOException {
    if (!list.isMissingNode()
        && !(list.isArray() && list.valueStream().allMatch(JsonNode::isTextual))) {
      throw mistake(key, Quoted.code(key) + " must be a list of strings, as in [\"a\", \"b\"]");
    }
    return list.valueStream().map(JsonNode::textValue).distinct().toList();
  }

  private List<String> ruleNames(String key, JsonNode list) throws IOException {
    List<String> names = new ArrayList<>();
    for (String name : strings(key, list)) {
      names.add(ruleName(name));
    }
    return names;
  }

  private String ruleName(String rule) throws IOException {
    if (!Catalogue.knows(rule)) {
      throw mistake(rule, Catalogue.unknown(rule));
    }
    return rule;
  }

  private <T> T choice(String key, JsonNode value, T[] choices, Function<T, String> label)
      throws IOException {
    List<String> labels = Stream.of(choices).map(label).toList();
    int chosen = labels.indexOf(value.asText());
    if (chosen < 0) {
      String all = "\"" + String.join("\", \"", labels) + "\"";
      throw mistake(
          key,
          Quoted.code(key) + " must be one of " + all + ", not " + Quoted.clip(value.toString()));
    }
    return choices[chosen];
  }

  private Glob glob(String pattern) throws IOException {
    if (pattern.isBlank()) {
      throw mistake("\"\"", "a pattern is empty; \"**\" stands for every file");
    }
    try {
      return new Glob(pattern);
    } catch (IllegalArgumentException e) {
      throw mistake(pattern, Quoted.code(pattern) + " is not a valid pattern: " + e.getMessage());
    }
  }

  /** The library keeps no positions, so the line is given only where just one has the word. */
  private IOException mistake(String word, String message) {
    List<String> lines = text.lines().toList();
    int[] having =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).contains(word)).toArray();
    return new IOException(
        name + (having.length == 1 ? ", line " + (having[0] + 1) : "") + ": " + message);
  }
}
