package org.kparcheck.sysand.dependencies;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Limits;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.sysand.Records;
import org.kparcheck.sysand.Toml;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.TextEncoding;

/** What the client's files in one project or workspace folder say about dependencies. */
final class ClientFolder {
  private static final long MAX_BYTES = 10 * Limits.MIB;

  private final Path root;
  private final List<BrokenFile> broken = new ArrayList<>();
  private final List<Library> members = new ArrayList<>();
  private final List<Library> installed = new ArrayList<>();
  private final Map<String, Path> editableElsewhere = new HashMap<>();
  private final Map<String, LockFile.Project> pins = new HashMap<>();
  private final Map<String, List<SourceEntry>> overrides = new HashMap<>();
  private boolean hasLock;

  /** The client uses the {@code .sysand/} of the outermost folder only. */
  ClientFolder(Path root, boolean outermost) {
    this.root = root;
    if (Workspace.isWorkspace(root)) {
      readWorkspace();
    }
    readConfig();
    readLock();
    readInstalled(outermost);
  }

  Path root() {
    return root;
  }

  List<BrokenFile> broken() {
    return broken;
  }

  List<Library> members() {
    return members;
  }

  /** Those that lie inside the folder. */
  List<Library> installed() {
    return installed;
  }

  /** An editable project may lie anywhere, so it is read only once something requires it. */
  @Nullable Path editableElsewhere(String id) {
    return editableElsewhere.get(id);
  }

  boolean hasLock() {
    return hasLock;
  }

  LockFile.@Nullable Project pin(String id) {
    return pins.get(id);
  }

  @Nullable List<SourceEntry> override(String id) {
    return overrides.get(id);
  }

  /** Null where it leads nowhere, or to a network share, which Windows would open a socket for. */
  static @Nullable Path realPath(Path base, String path) {
    try {
      return path.matches("(?s)[/\\\\][/\\\\?].*") ? null : base.resolve(path).toRealPath();
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  private void readWorkspace() {
    try {
      for (Workspace.Member member : Workspace.read(root).members()) {
        Library.tryOpen(member.folder(), member.iris()).ifPresent(members::add);
      }
    } catch (IOException e) {
      String refusal = Workspace.refusal(root);
      if (refusal != null) {
        broken.add(
            new BrokenFile(BrokenFile.Kind.WORKSPACE, root, refusal, BrokenFile.Cause.OTHER, true));
      }
    }
  }

  private void readConfig() {
    BrokenFile.Kind kind = BrokenFile.Kind.CONFIG;
    ConfigFile config = bind(kind, parse(kind, true), ConfigFile.class, true);
    for (ConfigFile.Project project :
        config == null ? List.<ConfigFile.Project>of() : config.projects()) {
      if (!project.sources().stream().allMatch(SourceEntry::isKnownKind)) {
        String kinds = "`src_path`, `kpar_path`, `editable` or a remote one";
        report(kind, "has a source that is not " + kinds, BrokenFile.Cause.OTHER, true);
        return;
      }
      project
          .identifiers()
          .forEach(iri -> overrides.put(ProjectUsage.idOf(iri), project.sources()));
    }
  }

  private void readLock() {
    BrokenFile.Kind kind = BrokenFile.Kind.LOCK;
    JsonNode tree = parse(kind, false);
    LockFile.Header header = bind(kind, tree, LockFile.Header.class, false);
    if (header == null || !hasVersion(kind, header.version(), LockFile.VERSION)) {
      return;
    }
    LockFile lock = bind(kind, tree, LockFile.class, false);
    if (lock != null) {
      hasLock = true;
      for (LockFile.Project project : lock.projects()) {
        project.identifiers().forEach(iri -> pins.putIfAbsent(ProjectUsage.idOf(iri), project));
      }
    }
  }

  private void readInstalled(boolean usedByClient) {
    BrokenFile.Kind kind = BrokenFile.Kind.ENVIRONMENT;
    JsonNode tree = parse(kind, usedByClient);
    EnvFile.Header header = bind(kind, tree, EnvFile.Header.class, usedByClient);
    if (header == null || !hasVersion(kind, header.version(), EnvFile.VERSION)) {
      return;
    }
    EnvFile env = bind(kind, tree, EnvFile.class, usedByClient);
    Path realRoot = realPath(root, ".");
    if (env == null || realRoot == null) {
      return;
    }
    for (EnvFile.Project project : env.projects()) {
      Path folder =
          realPath(project.editable() ? root : root.resolve(EnvFile.FOLDER), project.path());
      if (folder != null && folder.startsWith(realRoot)) {
        Library.tryOpen(folder, project.identifiers()).ifPresent(installed::add);
      } else if (folder != null && project.editable()) {
        project.identifiers().forEach(iri -> editableElsewhere.put(ProjectUsage.idOf(iri), folder));
      }
    }
  }

  /** Another version of a format may be right for another client, so it stops nothing here. */
  private boolean hasVersion(BrokenFile.Kind kind, String version, String known) {
    if (version.equals(known)) {
      return true;
    }
    boolean newer =
        version.matches("\\d{1,9}(\\.\\d{1,9}){0,9}")
            && Arrays.compare(numbers(version), numbers(known)) > 0;
    report(
        kind,
        "is in version %s of its format, and only %s can be read"
            .formatted(Quoted.of(version), Quoted.of(known)),
        newer ? BrokenFile.Cause.NEWER_FORMAT : BrokenFile.Cause.OTHER,
        false);
    return false;
  }

  private static int[] numbers(String version) {
    return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
  }

  /** Null for a file that is absent, or broken and reported. */
  private @Nullable JsonNode parse(BrokenFile.Kind kind, boolean readByBuild) {
    byte[] bytes;
    try {
      bytes = ProjectFolder.readInside(root, kind.path(), MAX_BYTES);
    } catch (IOException e) {
      String fault = String.valueOf(e.getMessage());
      broken.add(new BrokenFile(kind, root, fault, BrokenFile.Cause.OTHER, false));
      return null;
    }
    if (bytes == null) {
      return null;
    } else if (bytes.length > MAX_BYTES) {
      report(kind, "is over the limit of 10 MiB", BrokenFile.Cause.OTHER, false);
      return null;
    } else if (TextEncoding.firstInvalidUtf8(bytes) >= 0) {
      report(kind, "is not UTF-8", BrokenFile.Cause.OTHER, readByBuild);
      return null;
    }
    try {
      return Toml.parse(new String(bytes, StandardCharsets.UTF_8));
    } catch (IOException e) {
      BrokenFile.Cause cause =
          e instanceof Toml.MergeConflictException
              ? BrokenFile.Cause.MERGE_CONFLICT
              : BrokenFile.Cause.OTHER;
      report(kind, String.valueOf(e.getMessage()), cause, readByBuild);
      return null;
    }
  }

  /** Null where there is no tree, or it does not fit the type and is reported. */
  private <T> @Nullable T bind(
      BrokenFile.Kind kind, @Nullable JsonNode tree, Class<T> type, boolean readByBuild) {
    try {
      return tree == null ? null : Records.fromToml(tree, type);
    } catch (IOException e) {
      report(kind, String.valueOf(e.getMessage()), BrokenFile.Cause.OTHER, readByBuild);
      return null;
    }
  }

  private void report(
      BrokenFile.Kind kind, String fault, BrokenFile.Cause cause, boolean stopsBuild) {
    broken.add(new BrokenFile(kind, root, kind.path() + " " + fault, cause, stopsBuild));
  }
}
