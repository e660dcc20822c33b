package org.kparcheck.rules.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Limits;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.text.Quoted;

/**
 * Reads a project as it was in a commit, through one {@code git cat-file} process. The revision
 * goes to its standard input, so it is never read as an option, and the work tree is not touched.
 */
final class GitCommit implements AutoCloseable {
  /** A hook sets these for its own folder, and they would misdirect Git in any other. */
  private static final List<String> LOCATION_VARIABLES =
      List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX");

  private static final Pattern HEADER =
      Pattern.compile("(\\p{XDigit}{40,64} \\w+|symlink|dangling|loop|notdir) (\\d+)");

  private final Path folder;
  private final Process process;
  private final InputStream answers;
  private String commit = "";
  private long totalBytes;

  private GitCommit(Path folder) throws IOException {
    this.folder = folder;
    process = git(folder, "cat-file", "--batch", "--follow-symlinks").start();
    answers = new BufferedInputStream(process.getInputStream());
  }

  /** The files that {@code sysand build} would have packed; null if there was no project yet. */
  static @Nullable Archive read(Path folder, String revision) throws IOException {
    if (revision.isBlank() || revision.chars().anyMatch(Character::isISOControl)) {
      throw new IOException("name a revision after `git:`, such as `git:HEAD` or `git:v1.0.0`");
    }
    try (GitCommit git = new GitCommit(folder)) {
      git.select(revision);
      return git.project();
    }
  }

  private void select(String revision) throws IOException {
    String header = ask(revision + "^{commit}");
    Matcher found = HEADER.matcher(header);
    if (!found.matches() || !found.group(1).endsWith(" commit")) {
      boolean isShallow = output("rev-parse", "--is-shallow-repository").equals("true");
      throw new IOException(
          "Git knows no commit "
              + Quoted.code(revision)
              + (isShallow
                  ? " in this shallow clone; fetch it with `git fetch --unshallow --tags`, or set"
                      + " `fetch-depth: 0` for actions/checkout"
                  : "; check its spelling, or fetch it"));
    }
    commit = header.substring(0, header.indexOf(' '));
    answers.skipNBytes(Long.parseLong(found.group(2)) + 1);
  }

  private @Nullable Archive project() throws IOException {
    Map<String, Entry> entries = new LinkedHashMap<>();
    if (!add(ProjectInfo.FILE, entries)) {
      if (!output("ls-tree", commit, "--", ProjectInfo.FILE).isEmpty()) {
        throw new IOException(
            "this clone lacks the files of that commit; if it is a partial one, clone again without `--filter`");
      }
      return null;
    }
    add(ProjectMeta.FILE, entries);
    Entry metaFile = entries.get(ProjectMeta.FILE);
    ProjectMeta meta =
        metaFile == null || !metaFile.isReadable()
            ? null
            : ProjectMeta.of(JsonDocument.read(metaFile.content()));
    for (String name : meta == null ? Set.<String>of() : meta.sources().keySet()) {
      if (ProjectMeta.isSafePath(name) && name.chars().noneMatch(Character::isISOControl)) {
        add(name, entries);
      }
    }
    return Archive.ofFolder(folder, List.copyOf(entries.values()), List.of());
  }

  /** Whether the commit has the file. */
  private boolean add(String name, Map<String, Entry> entries) throws IOException {
    Matcher found = HEADER.matcher(ask(commit + ":./" + name));
    if (!found.matches()) {
      return false;
    }
    long size = Long.parseLong(found.group(2));
    totalBytes += size;
    if (size > Limits.ENTRY_BYTES || totalBytes > Limits.TOTAL_BYTES) {
      throw new IOException(
          Quoted.code(name) + " is over the limit of 64 MiB a file and 1 GiB for all files");
    }
    byte[] content = answers.readNBytes((int) size);
    answers.skipNBytes(1);
    boolean isFile = found.group(1).endsWith(" blob");
    if (isFile) {
      entries.put(name, Entry.of(name, content));
    }
    return isFile;
  }

  /** The first line of Git's answer about an object. */
  private String ask(String object) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      process.getOutputStream().write((object + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw failure();
    }
    for (int next = answers.read(); next != '\n'; next = answers.read()) {
      if (next < 0) {
        throw failure();
      }
      line.write(next);
    }
    return line.toString(UTF_8);
  }

  /**
   * Git has ended. Its messages were discarded, so that they could not fill a pipe and block it.
   */
  private IOException failure() throws IOException {
    Process check =
        git(folder, "rev-parse", "--git-dir").redirectError(ProcessBuilder.Redirect.PIPE).start();
    String said =
        new String(check.getErrorStream().readNBytes(1000), UTF_8).lines().findFirst().orElse("");
    check.destroy();
    if (said.contains("not a git repository")) {
      return new IOException("the project is not in a Git repository");
    }
    return new IOException(
        said.isEmpty()
            ? "Git cannot read that commit; the clone may be partial or damaged"
            : "Git says: " + said);
  }

  private String output(String... arguments) throws IOException {
    try (InputStream out = git(folder, arguments).start().getInputStream()) {
      return new String(out.readNBytes(1000), UTF_8).strip();
    }
  }

  private static ProcessBuilder git(Path folder, String... arguments) throws IOException {
    // A partial clone would fetch what it lacks, but only --index may use the network.
    List<String> command = new ArrayList<>(List.of(program(), "-c", "protocol.allow=never"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
    builder.environment().keySet().removeAll(LOCATION_VARIABLES);
    builder
        .environment()
        .putAll(Map.of("GIT_NO_LAZY_FETCH", "1", "GIT_ALLOW_PROTOCOL", "", "LC_ALL", "C"));
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  /** Windows would try the current folder first, which may be a stranger's. */
  private static String program() throws IOException {
    String name = File.separatorChar == '\\' ? "git.exe" : "git";
    for (String entry :
        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
      File file = new File(entry.replace("\"", ""), name);
      if (!entry.isEmpty() && file.isAbsolute() && file.isFile() && file.canExecute()) {
        return file.getPath();
      }
    }
    throw new IOException(
        "the program `git` is not on the PATH; install Git, or name an archive or a folder");
  }

  @Override
  public void close() {
    process.destroy();
  }
}
