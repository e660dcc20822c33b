package org.kparcheck.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.finding.RuleId;

/** One baseline file, and what a run's checks found of it. Safe for many threads. */
public final class Baseline {
  /**
   * What one check looked at, and what it found.
   *
   * @param root the project or archive, all of whose files it covers; null for loose models
   * @param files the loose models
   * @param found equal entries, by their key
   */
  record Coverage(
      @Nullable String root,
      List<String> files,
      Set<String> notRun,
      Map<String, List<BaselineEntry>> found) {

    boolean ran(BaselineEntry entry) {
      return RuleId.find(entry.rule()) != null
          && !notRun.contains(entry.rule())
          && !notRun.contains(entry.constraint());
    }
  }

  /** The file as an update would write it, and how its entries differ from those that it has. */
  public static final class Update {
    private final List<BaselineEntry> entries = new ArrayList<>();
    private int added;
    private int removed;

    private Update() {}

    public int size() {
      return entries.size();
    }

    public int added() {
      return added;
    }

    /** The entries that no longer match. */
    public int removed() {
      return removed;
    }

    /** Throws {@link IOException} where the file would be too large to read again. */
    public String text() throws IOException {
      String text = BaselineFormat.write(entries);
      if (text.getBytes(UTF_8).length > BaselineFormat.MAX_BYTES) {
        throw new IOException("too many findings: " + BaselineFormat.LIMIT);
      }
      return text;
    }
  }

  private final Path file;
  private final String name;
  private final Baselines run;
  private final BaselinePaths paths;
  private final Map<String, List<BaselineEntry>> recorded = new HashMap<>();
  private final List<Coverage> checks = new ArrayList<>();

  /** Reads the file at an absolute path. Only one that is to be updated may be missing. */
  Baseline(Path file, String name, Baselines run) throws IOException {
    this.file = file;
    this.name = name;
    this.run = run;
    paths = new BaselinePaths(Objects.requireNonNullElse(file.getParent(), file));
    List<BaselineEntry> entries;
    if (!run.updates()) {
      entries = BaselineFormat.read(readText(), name);
    } else {
      entries = Files.exists(file) ? BaselineFormat.readForUpdate(readText(), name) : List.of();
    }
    for (BaselineEntry entry : entries) {
      recorded.computeIfAbsent(entry.key(), key -> new ArrayList<>(1)).add(entry);
    }
  }

  private String readText() throws IOException {
    if (!Files.exists(file)) {
      throw new IOException(
          "the baseline " + name + " does not exist; `--update-baseline` writes it");
    } else if (!Files.isRegularFile(file)) {
      throw new IOException("the baseline " + name + " is not a file");
    } else if (!Files.isReadable(file)) {
      throw new IOException("cannot read the baseline " + name + ": permission denied");
    } else if (Files.size(file) > BaselineFormat.MAX_BYTES) {
      throw new IOException(name + " is too large: " + BaselineFormat.LIMIT);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return BaselineFormat.decode(in.readNBytes(BaselineFormat.MAX_BYTES));
    }
  }

  public Path file() {
    return file;
  }

  /** What messages call the file. */
  public String name() {
    return name;
  }

  /**
   * Starts to match the findings in an archive or a folder.
   *
   * @param sourceProject the project that the archive was built from, whose entries cover it too
   */
  public BaselineCheck check(Archive archive, @Nullable Path sourceProject) {
    Path path = archive.path();
    return new BaselineCheck(
        this,
        archive,
        archive.isFolder() && path != null ? paths.ofFolder(path) : paths.ofArchive(path),
        sourceProject == null ? null : paths.ofFolder(sourceProject));
  }

  /** How many findings with that key are silenced. An update starts afresh. */
  int count(String key) {
    return run.updates() ? 0 : recorded.getOrDefault(key, List.of()).size();
  }

  boolean acceptsAll() {
    return run.updates() && run.isRecording();
  }

  synchronized void add(Coverage check) {
    if (run.isRecording()) {
      checks.add(check);
    }
  }

  /**
   * Compares the entries with what the checks found. Those that no check looked for stay, unless
   * their file was deleted from one of the searched folders.
   */
  public synchronized Update update(List<Path> searched) {
    // Two checks may see one file, as two versions of an archive do. The larger count holds.
    Map<String, List<BaselineEntry>> next = new HashMap<>();
    for (Coverage check : checks) {
      check.found().forEach((key, equal) -> next.merge(key, equal, Baseline::preferred));
    }
    RunScope scope = new RunScope(paths, checks, searched, recorded);
    Update update = new Update();
    recorded.forEach(
        (key, equal) -> {
          if (!scope.includes(equal.get(0))) {
            next.merge(key, equal, Baseline::preferred);
          }
          update.removed += Math.max(0, equal.size() - next.getOrDefault(key, List.of()).size());
        });
    next.forEach(
        (key, equal) -> {
          update.entries.addAll(equal);
          update.added += Math.max(0, equal.size() - recorded.getOrDefault(key, List.of()).size());
        });
    return update;
  }

  /** The longer list. Ties go by the text, so that the order of the threads does not matter. */
  private static List<BaselineEntry> preferred(List<BaselineEntry> one, List<BaselineEntry> other) {
    int order = Integer.compare(one.size(), other.size());
    return (order != 0 ? order : one.toString().compareTo(other.toString())) >= 0 ? one : other;
  }
}
