package org.kparcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.kparcheck.archive.Hashes;
import org.kparcheck.options.Options;

/**
 * A publishable archive, built in memory, but for the changes that a test makes. The JSON files
 * have one member a line, indented by two: name, publisher, version and license on lines 2 to 5;
 * index, created, metamodel and checksum likewise.
 */
public final class Kpar {
  public static final String SOURCE = "Kettles.sysml";
  public static final String MODEL =
      """
      package Kettles {
          part def Lid;
          part def Kettle {
              part lid : Lid;
          }
      }
      """;

  private final Map<String, String> project = new LinkedHashMap<>();
  private final Map<String, String> meta = new LinkedHashMap<>();
  private final Map<String, String> index = new LinkedHashMap<>();
  private final Map<String, byte[]> sources = new LinkedHashMap<>();
  private final Map<String, byte[]> others = new LinkedHashMap<>();
  private final List<Consumer<List<ZipItem>>> changes = new ArrayList<>();

  private Kpar() {
    project("name", "\"Kettle Models\"").project("publisher", "\"Example Works\"");
    project("version", "\"1.0.0\"").project("license", "\"MIT\"");
    file("README.md", "# Kettles\n").file("CHANGELOG.md", "# Changes\n");
    file("LICENSES/MIT.txt", "The licence's text.\n");
  }

  /** An archive with no finding at all. */
  public static Kpar good() {
    return withoutSources().source(SOURCE, MODEL, "Kettles");
  }

  public static Kpar withoutSources() {
    return new Kpar();
  }

  /** Adds or replaces a source, with its checksum and the names that the index gives it. */
  public Kpar source(String name, String text, String... symbols) {
    return source(name, text.getBytes(UTF_8), symbols);
  }

  public Kpar source(String name, byte[] content, String... symbols) {
    sources.put(name, content);
    index.values().removeIf(quoted(name)::equals);
    for (String symbol : symbols) {
      index.put(symbol, quoted(name));
    }
    return this;
  }

  /** Adds or replaces a file, and leaves the metadata as it is. */
  public Kpar file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public Kpar file(String name, byte[] content) {
    others.put(name, content);
    return this;
  }

  /** Leaves a file out, and the metadata as it is. */
  public Kpar without(String name) {
    others.put(name, null);
    return this;
  }

  /** Sets a member of {@code .project.json} to a JSON text; null removes it. */
  public Kpar project(String member, String json) {
    project.put(member, json);
    return this;
  }

  /** Sets a member of {@code .meta.json} to a JSON text; null removes it. */
  public Kpar meta(String member, String json) {
    meta.put(member, json);
    return this;
  }

  /** Changes the ZIP headers of one entry. */
  public Kpar entry(String name, Consumer<ZipItem> change) {
    return every(
        item -> {
          if (new String(item.name, UTF_8).equals(name)) {
            change.accept(item);
          }
        });
  }

  public Kpar every(Consumer<ZipItem> change) {
    changes.add(items -> items.forEach(change));
    return this;
  }

  public Kpar add(ZipItem item) {
    changes.add(items -> items.add(item));
    return this;
  }

  public Map<String, byte[]> files() {
    Map<String, String> sums = new LinkedHashMap<>();
    sources.forEach(
        (name, content) -> {
          String hex = Hashes.hex(Hashes.SHA_256, content);
          sums.put(name, "{\"value\": \"" + hex + "\", \"algorithm\": \"SHA256\"}");
        });
    boolean kerml = sources.keySet().stream().anyMatch(name -> name.endsWith(".kerml"));
    String language = kerml ? "KerML" : "SysML";
    Map<String, String> members = new LinkedHashMap<>();
    members.put("index", object(index, "{", ", ", "}"));
    members.put("created", quoted("2026-05-04T12:00:00Z"));
    members.put("metamodel", quoted("https://www.omg.org/spec/" + language + "/20250201"));
    members.put("checksum", object(sums, "{", ", ", "}"));
    members.putAll(meta);

    Map<String, byte[]> files = new LinkedHashMap<>(sources);
    files.put(".project.json", object(project, "{\n  ", ",\n  ", "\n}\n").getBytes(UTF_8));
    files.put(".meta.json", object(members, "{\n  ", ",\n  ", "\n}\n").getBytes(UTF_8));
    files.putAll(others);
    files.values().removeIf(content -> content == null);
    return files;
  }

  public List<ZipItem> items() {
    List<ZipItem> items = new ArrayList<>();
    files().forEach((name, content) -> items.add(new ZipItem(name, content)));
    changes.forEach(change -> change.accept(items));
    return items;
  }

  public byte[] bytes() {
    return ZipBytes.of(items());
  }

  public Path writeTo(Path file) throws IOException {
    return Files.write(file, bytes());
  }

  /** Writes the files as a project folder. */
  public Path unpackTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files().entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    return folder;
  }

  public Outcome check() {
    return Outcome.of(bytes());
  }

  public Outcome check(Options.Builder options) {
    return Outcome.of(bytes(), options);
  }

  private static String object(Map<String, String> members, String open, String comma, String end) {
    return members.entrySet().stream()
        .filter(member -> member.getValue() != null)
        .map(member -> quoted(member.getKey()) + ": " + member.getValue())
        .collect(Collectors.joining(comma, open, end));
  }

  /** The text as a JSON string. */
  public static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      json.append(c < ' ' || c == '"' || c == '\\' ? String.format("\\u%04x", (int) c) : c);
    }
    return json.append('"').toString();
  }
}
