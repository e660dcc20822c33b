package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.metadata.StandardLibrary;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.sysand.Commands;
import org.kparcheck.sysand.ShownPath;
import org.kparcheck.sysand.folder.ModelSource;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.SourceSet;
import org.kparcheck.text.Quoted;

/** Another project, which the checked one may use. Its own faults are nobody's findings. */
public final class Library {
  private final ProjectInfo info;
  private final List<String> ids = new ArrayList<>();
  private final Archive metadata;
  private @Nullable SourceSet sources;
  private @Nullable Set<String> topLevelNames;

  private Library(ProjectInfo info, List<String> aliases, Archive metadata) {
    this.info = info;
    this.metadata = metadata;
    String own = idOf(info);
    if (own != null) {
      ids.add(own);
    }
    for (String alias : aliases) {
      ids.add(ProjectUsage.idOf(alias));
    }
  }

  public static Library of(Archive archive, List<String> aliases) throws IOException {
    JsonDocument document = read(archive, ProjectInfo.FILE);
    ProjectInfo info = document == null ? null : ProjectInfo.of(document);
    if (info == null) {
      throw new IOException("not a project: it has no readable " + ProjectInfo.FILE);
    }
    return new Library(info, aliases, archive);
  }

  /** Reads only {@code .project.json}; the sources wait until they are needed. */
  static Library inFolder(Path folder, List<String> aliases) throws IOException {
    return of(ProjectFolder.readInfo(folder), aliases);
  }

  private static @Nullable JsonDocument read(Archive archive, String name) {
    Entry entry = archive.file(name);
    return entry == null || !entry.isReadable() ? null : JsonDocument.read(entry.content());
  }

  /** The IRI by which a usage names the project with this metadata, if there is one. */
  public static @Nullable String idOf(ProjectInfo info) {
    Purl purl = info.purl();
    String name = info.name();
    StandardLibrary standard = name == null ? null : StandardLibrary.ofProjectName(name);
    return purl != null ? purl.iri() : standard != null ? standard.url() : null;
  }

  public ProjectInfo info() {
    return info;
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
    return !ids.isEmpty() && StandardLibrary.ofUrl(ids.get(0)) != null;
  }

  /** A short name for messages. */
  public String label() {
    Purl purl = info.purl();
    String name = info.name();
    return purl != null ? purl.path() : name != null ? Quoted.clip(name) : "an unnamed project";
  }

  /** The command, in backticks, that declares it as a usage. */
  public String addCommand() {
    String id = id();
    return id == null ? "`sysand add PUBLISHER/NAME`" : Commands.add(id);
  }

  /** Where it came from. */
  public String source() {
    Path path = metadata.path();
    return path == null ? "the index" : ShownPath.of(path);
  }

  /** The SHA-256 of its archive; null for a folder. */
  public @Nullable String sha256() {
    return metadata.sha256();
  }

  public List<ModelSource> sources() {
    return sourceSet().sources();
  }

  /** The names that its sources declare, found once for all the checks that ask. */
  public synchronized Set<String> topLevelNames(Function<List<ModelSource>, Set<String>> find) {
    if (topLevelNames == null) {
      topLevelNames = find.apply(sources());
    }
    return topLevelNames;
  }

  /** The listed sources that cannot be read. */
  public List<String> unread() {
    return sourceSet().unread();
  }

  private synchronized SourceSet sourceSet() {
    if (sources == null) {
      try {
        Path path = metadata.path();
        Archive whole = metadata.isFolder() && path != null ? ProjectFolder.read(path) : metadata;
        JsonDocument meta = read(whole, ProjectMeta.FILE);
        boolean listed = meta != null && meta.object() != null;
        sources =
            listed || !whole.isFolder()
                ? SourceSet.of(whole, meta == null ? null : ProjectMeta.of(meta), false)
                : new SourceSet(List.of(), List.of(ProjectMeta.FILE));
      } catch (IOException e) {
        sources = new SourceSet(List.of(), List.of(ProjectMeta.FILE));
      }
    }
    return sources;
  }
}
