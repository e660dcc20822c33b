package org.kparcheck.discover;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kparcheck.baseline.Baselines;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.Catalogue;
import org.kparcheck.sysand.Toml;
import org.kparcheck.sysand.folder.Utf8Paths;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.Spelling;
import org.kparcheck.text.TextEncoding;

/**
 * Reads a {@code kpar-check.toml}, which {@code docs/settings.schema.json} describes. It walks the
 * tree itself, so that each mistake is named in the user's terms and no value is coerced.
 */
final class SettingsReader {
  static final List<String> KEYS =
      List.of(
          "strict",
          "profile",
          "lint",
          "ignore",
          "exclude",
          "external",
          "sets",
          "libraries",
          "baseline",
          "severity",
          "per-file-ignores");

  private static final int MAX_BYTES = 1 << 20;

  private static final int MAX_NAMES = 200_000;
  private static final Pattern LINE_IN_MESSAGE = Pattern.compile(" \\(line (\\d{1,9})\\)");

  private final Path folder;
  private final Path file;
  private final String name;
  private final String text;

  private SettingsReader(Path folder, Path file, String name, String text) {
    this.folder = folder;
    this.file = file;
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
    return read(folder, file, name, bytes);
  }

  /** The same, with these bytes in place of the file's. */
  static Settings read(Path folder, Path file, String name, byte[] bytes) throws IOException {
    String text = new String(TextEncoding.of(bytes).toUtf8(bytes), UTF_8);
    return new SettingsReader(folder, file, name, text.replace("\r\n", "\n").replace('\r', '\n'))
        .settings();
  }

  private Settings settings() throws IOException {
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
    Settings.Values values = new Settings.Values();
    values.strict = flag("strict", toml);
    values.lint = flag("lint", toml);
    if (toml.has("profile")) {
      values.profile = choice("profile", toml.get("profile"), Profile.values(), Profile::label);
    }
    values.ignored = ruleNames("ignore", toml.path("ignore"));
    values.excluded = globs("exclude", toml);
    values.external = Set.copyOf(strings("external", toml.path("external")));
    values.sets = globs("sets", toml);
    values.libraries = libraries(toml);
    if (toml.has("baseline")) {
      if (!toml.get("baseline").isTextual()) {
        throw mistake(
            "baseline",
            "`baseline` must be a file's name, as in \"" + Baselines.DEFAULT_FILE + "\"");
      }
      values.baseline = path("baseline", toml.get("baseline").textValue());
    }
    values.severities = severities(toml);
    values.fileIgnores = fileIgnores(toml);
    return new Settings(folder, values, null);
  }

  private JsonNode parse() throws IOException {
    try {
      return Toml.parse(text);
    } catch (IOException e) {
      String message = String.valueOf(e.getMessage());
      Matcher place = LINE_IN_MESSAGE.matcher(message);
      int line = place.find() ? Integer.parseInt(place.group(1)) : 0;
      String advice = e instanceof Toml.MergeConflictException ? "; resolve it" : hint(line);
      throw new SettingsException(file, name, line, "the file " + place.replaceFirst("") + advice);
    } catch (StackOverflowError e) {
      throw new SettingsException(file, name, 0, "its values are nested too deeply");
    }
  }

  private boolean flag(String key, JsonNode toml) throws IOException {
    if (toml.has(key) && !toml.get(key).isBoolean()) {
      throw mistake(key, "`" + key + "` must be true or false");
    }
    return toml.path(key).booleanValue();
  }

  private List<Glob> globs(String key, JsonNode toml) throws IOException {
    List<Glob> globs = new ArrayList<>();
    for (String pattern : strings(key, toml.path(key))) {
      globs.add(glob(pattern));
    }
    return globs;
  }

  private List<Path> libraries(JsonNode toml) throws IOException {
    List<Path> libraries = new ArrayList<>();
    for (String library : strings("libraries", toml.path("libraries"))) {
      Path literal = Glob.hasWildcard(library) ? null : path("libraries", library);
      List<Path> found =
          literal == null
              ? glob(library).find(folder, Integer.MAX_VALUE, MAX_NAMES).paths().stream()
                  .filter(SettingsReader::canBeLibrary)
                  .toList()
              : Stream.of(literal).filter(Files::exists).toList();
      if (found.isEmpty()) {
        throw mistake(library, "the library " + Quoted.code(library) + " matches no file");
      }
      libraries.addAll(found);
    }
    return libraries;
  }

  /** A pattern also matches the README beside the libraries. */
  private static boolean canBeLibrary(Path path) {
    return PathNames.isModel(path) || PathNames.isArchive(path) || Files.isDirectory(path);
  }

  /** A path from the settings' folder. An absolute one could name a host, as on Windows. */
  private Path path(String key, String written) throws IOException {
    String relative = written.replace('\\', '/');
    if (relative.isBlank() || relative.matches("(?s)(/|[A-Za-z]:).*")) {
      throw mistake(
          key, "`" + key + "` takes a path from this file's folder, not " + Quoted.of(written));
    }
    try {
      return Utf8Paths.resolve(folder, relative).normalize();
    } catch (IllegalArgumentException e) {
      throw mistake(key, Quoted.of(written) + " is not a valid path on this system");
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
    return new SettingsException(file, name, having.length == 1 ? having[0] + 1 : 0, message);
  }
}
