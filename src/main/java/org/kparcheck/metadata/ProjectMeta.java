package org.kparcheck.metadata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;
import org.kparcheck.metadata.value.Ascii;
import org.kparcheck.text.Place;

/** {@code .meta.json}. A field that is absent or of the wrong type reads as null or empty. */
public final class ProjectMeta {
  public static final String FILE = ".meta.json";

  /** A member of {@code checksum}; {@code value} and {@code algorithm} are strings if present. */
  public record Checksum(
      JsonValue entry, @Nullable JsonValue value, @Nullable JsonValue algorithm) {
    public String path() {
      return entry.key();
    }
  }

  /**
   * A source file and where it is first listed.
   *
   * @param mention its member of {@code checksum}, else its first member of {@code index}
   */
  public record Source(String path, JsonValue mention, @Nullable Checksum checksum) {
    /** Where the path is written. */
    public Place place() {
      return checksum != null ? mention.keyPlace() : mention.place();
    }
  }

  private final JsonValue root;
  private final List<JsonValue> index = new ArrayList<>();
  private final SortedMap<String, Source> sources = new TreeMap<>();
  private final boolean hasChecksums;

  private ProjectMeta(JsonValue root) {
    this.root = root;
    for (JsonValue entry : membersOf("checksum")) {
      Checksum checksum =
          new Checksum(entry, entry.get("value", Kind.STRING), entry.get("algorithm", Kind.STRING));
      sources.put(entry.key(), new Source(entry.key(), entry, checksum));
    }
    hasChecksums = !sources.isEmpty();
    // Of a name that is given twice only the last counts, as for the client.
    Map<String, JsonValue> lastByName = new LinkedHashMap<>();
    for (JsonValue entry : membersOf("index")) {
      if (entry.is(Kind.STRING)) {
        index.add(entry);
        lastByName.put(entry.key(), entry);
      }
    }
    for (JsonValue entry : lastByName.values()) {
      sources.putIfAbsent(entry.text(), new Source(entry.text(), entry, null));
    }
  }

  /** Null where the document holds no object. */
  public static @Nullable ProjectMeta of(JsonDocument document) {
    JsonValue root = document.object();
    return root == null ? null : new ProjectMeta(root);
  }

  private List<JsonValue> membersOf(String field) {
    JsonValue object = root.get(field);
    return object == null ? List.of() : object.members();
  }

  public JsonValue root() {
    return root;
  }

  /** The members of {@code index} in document order: key() is the symbol and text() its file. */
  public List<JsonValue> index() {
    return Collections.unmodifiableList(index);
  }

  /** The keys of {@code checksum} and the values of {@code index}, by path. */
  public SortedMap<String, Source> sources() {
    return Collections.unmodifiableSortedMap(sources);
  }

  public boolean hasChecksums() {
    return hasChecksums;
  }

  /** False where {@code checksum} has the wrong type, so that sources may be hidden in it. */
  public boolean listsAllSources() {
    JsonValue checksum = root.get("checksum");
    return checksum == null || checksum.is(Kind.OBJECT) || checksum.is(Kind.NULL);
  }

  /** Whether the client takes this as the path of a source: relative, and normalised. */
  public static boolean isSafePath(String path) {
    String enclosed = "/" + path + "/";
    boolean onDrive = path.startsWith(":/", 1) && Ascii.isLetter(path.charAt(0));
    return !onDrive
        && !enclosed.contains("//")
        && !enclosed.contains("/./")
        && !enclosed.contains("/../")
        && path.indexOf('\\') < 0
        && path.indexOf(0) < 0;
  }

  /** Null unless {@code metamodel} is one that the index accepts. */
  public @Nullable MetamodelLanguage language() {
    String metamodel = root.string("metamodel");
    return metamodel == null ? null : MetamodelLanguage.ofMetamodel(metamodel);
  }
}
