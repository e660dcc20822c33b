package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.metadata.StandardLibraryUsage;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.sysand.ShownPath;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.ModelSource;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.SourceSet;
import org.kparcheck.sysand.folder.Utf8Paths;
import org.kparcheck.sysand.folder.Workspace;
import org.kparcheck.text.Quoted;

/** Another project, which the checked one may depend on. Its own faults are not reported. */
public final class Library {
  /**
   * Its models.
   *
   * @param exports the top-level names that {@code .meta.json} lists
   */
  public record Contents(SourceSet models, List<String> exports) {}

  interface Loader {
    Archive load() throws IOException;
  }

  private final ProjectInfo info;
  private final List<String> ids = new ArrayList<>();
  private final String source;
  private final @Nullable String sha256;
  private final Loader loader;

  /** The folder from which its sources are named; null for an archive. */
  private final @Nullable Path folder;

  /** Soft, since a run over many projects must not keep the models of them all. */
  private SoftReference<@Nullable Contents> contents = new SoftReference<>(null);

  private @Nullable Set<String> topLevelNames;
  private @Nullable List<Requirement> requirements;

  private Library(Archive archive, List<String> aliases, String source, Loader loader)
      throws IOException {
    JsonDocument document = read(archive, ProjectInfo.FILE);
    ProjectInfo parsed = document == null ? null : ProjectInfo.of(document);
    if (parsed == null) {
      throw new IOException("not a project: it has no readable " + ProjectInfo.FILE);
    }
    this.info = parsed;
    this.source = source;
    this.sha256 = archive.sha256();
    this.loader = loader;
    this.folder = archive.isFolder() ? archive.path() : null;
    String own = idOf(parsed);
    if (own != null) {
      ids.add(own);
    }
    aliases.forEach(alias -> ids.add(ProjectUsage.idOf(alias)));
  }

  /** One that stays in memory. */
  static Library of(Archive archive, List<String> aliases, String source) throws IOException {
    return new Library(archive, aliases, source, () -> archive);
  }

  /** One whose models are read again when they are needed. */
  static Library reloading(Archive archive, List<String> aliases, String source, Loader loader)
      throws IOException {
    return new Library(archive, aliases, source, loader);
  }

  /** An archive or a project; the members of a workspace; or the readable ones in a folder. */
  static List<Library> allAt(Path path) throws IOException {
    if (!Files.isDirectory(path) || ProjectFolder.isProject(path)) {
      return List.of(open(path, List.of()));
    }
    List<Library> libraries = new ArrayList<>();
    if (Workspace.isWorkspace(path)) {
      for (Workspace.Member member : Workspace.read(path).members()) {
        libraries.add(open(member.folder(), member.iris()));
      }
      return libraries;
    }
    for (Path child : FolderListing.children(path)) {
      if (child.toString().endsWith(".kpar") || ProjectFolder.isProject(child)) {
        tryOpen(child, List.of()).ifPresent(libraries::add);
      }
    }
    return libraries;
  }

  /** An archive or a project folder, whose models are read when they are needed. */
  static Library open(Path path, List<String> aliases) throws IOException {
    String source = ShownPath.of(path);
    if (Files.isDirectory(path)) {
      return new Library(
          ProjectFolder.readInfo(path), aliases, source, () -> ProjectFolder.read(path));
    }
    return new Library(ZipReader.read(path, 1), aliases, source, () -> ZipReader.read(path, 1));
  }

  /** One broken project must not stop the check; if it is needed, it is reported as missing. */
  static Optional<Library> tryOpen(Path path, List<String> aliases) {
    try {
      boolean ordinary = Files.isDirectory(path) || Files.isRegularFile(path);
      return ordinary ? Optional.of(open(path, aliases)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static @Nullable JsonDocument read(Archive archive, String name) {
    Entry entry = archive.file(name);
    return entry == null || !entry.isReadable() ? null : JsonDocument.read(entry.content());
  }

  /** The IRI by which others name the project with this metadata, if there is one. */
  public static @Nullable String idOf(ProjectInfo info) {
    Purl purl = info.purl();
    String name = info.name();
    StandardLibraryUsage standard = name == null ? null : StandardLibraryUsage.ofProjectName(name);
    return purl != null ? purl.iri() : standard != null ? standard.url() : null;
  }

  public ProjectInfo info() {
    return info;
  }

  synchronized List<Requirement> requirements() {
    if (requirements == null) {
      requirements = Requirement.allOf(info);
    }
    return requirements;
  }

  /** The IRI to put in {@code usage}; null for a project that has none. */
  public @Nullable String id() {
    return ids.isEmpty() ? null : ids.get(0);
  }

  public boolean isNamedBy(String id) {
    return ids.contains(id);
  }

  /** Whether it is one of the ten standard libraries. */
  public boolean isStandard() {
    return !ids.isEmpty() && StandardLibraryUsage.ofUrl(ids.get(0)) != null;
  }

  /** A short name for messages. */
  public String label() {
    Purl purl = info.purl();
    String name = info.name();
    return purl != null ? purl.path() : name != null ? Quoted.clip(name) : "an unnamed project";
  }

  /** Where it came from: a path, or the address of an index. */
  public String source() {
    return source;
  }

  public boolean isAt(Path path) {
    return source.equals(ShownPath.of(path)) || source.equals(ShownPath.of(path.toAbsolutePath()));
  }

  /** The SHA-256 of its archive; null for a folder. */
  public @Nullable String sha256() {
    return sha256;
  }

  public List<ModelSource> sources() {
    return contents().models().sources();
  }

  /** A file that it packs, which is read anew; null where there is none. */
  public @Nullable Entry file(String name) {
    try {
      return loader.load().file(name);
    } catch (IOException e) {
      return null;
    }
  }

  /** Its sources, with an editor's unsaved text, by absolute path, in place of the files. */
  public List<ModelSource> sources(Map<Path, byte[]> unsaved) {
    if (folder == null || unsaved.isEmpty()) {
      return sources();
    }
    List<ModelSource> sources = new ArrayList<>();
    for (ModelSource saved : sources()) {
      byte[] text =
          unsaved.get(Utf8Paths.resolve(folder, saved.name()).toAbsolutePath().normalize());
      List<Entry> edited = text == null ? List.of() : List.of(Entry.of(saved.name(), text));
      SourceSet set = SourceSet.of(Archive.ofFolder(folder, edited, List.of()), null, true);
      sources.add(set.sources().isEmpty() ? saved : set.sources().get(0));
    }
    return sources;
  }

  /** The names that its sources declare, found once for all the checks that ask. */
  public synchronized Set<String> topLevelNames(Function<List<ModelSource>, Set<String>> find) {
    if (topLevelNames == null) {
      topLevelNames = find.apply(sources());
    }
    return topLevelNames;
  }

  /** The same object for as long as a caller holds it. */
  public synchronized Contents contents() {
    Contents known = contents.get();
    if (known == null) {
      known = load();
      contents = new SoftReference<>(known);
    }
    return known;
  }

  private Contents load() {
    Contents unreadable =
        new Contents(new SourceSet(List.of(), List.of(ProjectMeta.FILE)), List.of());
    try {
      Archive archive = loader.load();
      JsonDocument document = read(archive, ProjectMeta.FILE);
      ProjectMeta meta = document == null ? null : ProjectMeta.of(document);
      if (!archive.isOpen() || (meta == null && archive.isFolder())) {
        return unreadable;
      }
      List<String> exports =
          meta == null ? List.of() : meta.index().stream().map(JsonValue::key).toList();
      return new Contents(SourceSet.of(archive, meta, false), exports);
    } catch (IOException e) {
      return unreadable;
    }
  }
}
