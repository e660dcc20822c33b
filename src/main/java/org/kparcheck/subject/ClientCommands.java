package org.kparcheck.subject;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.sysand.ShownPath;
import org.kparcheck.sysand.folder.BuildOutput;

/**
 * Command lines of the Sysand client for help texts, in backticks. Each works when it is pasted in
 * the folder where kpar-check was run.
 */
public final class ClientCommands {
  private static final Derived<ClientCommands> VALUE =
      subject -> new ClientCommands(BuildOutput.sourceOf(subject.archive()));

  /** No system takes a longer path, so a longer value is not worth pasting. */
  private static final int LONGEST_ARGUMENT = 4096;

  private final String folder;

  private ClientCommands(@Nullable Path project) {
    folder = project == null ? "." : ShownPath.of(project);
  }

  public static ClientCommands of(Subject subject) {
    return subject.get(VALUE);
  }

  public String build() {
    return run("build");
  }

  public String lock() {
    return run("lock");
  }

  public String sync() {
    return run("sync");
  }

  /** Without a lock that is up to date, {@code sync} alone does not install a new dependency. */
  public String lockAndSync() {
    return run("lock", "sync");
  }

  public String init() {
    return run("init --publisher NAME");
  }

  public String set(String field, String value) {
    return run("info " + field + (value.startsWith("-") ? " --set=" : " --set ") + quote(value));
  }

  public String clear(String field) {
    return run("info " + field + " --clear");
  }

  /** Takes an IRI, or the placeholder {@code PUBLISHER/NAME}. */
  public String add(String iri) {
    return run(addition(iri));
  }

  /** For a project that no index may have, so that the client must not look for it. */
  String addWithoutInstalling(String iri) {
    return run(addition(iri) + " --no-lock");
  }

  public String remove(String iri) {
    return run("remove " + quote(iri));
  }

  /** Takes a path from the project's root, or the placeholder {@code FILE}. */
  public String include(String path) {
    return run("include " + quotePath(path));
  }

  public String exclude(String path) {
    return run("exclude " + quotePath(path));
  }

  /** Excludes one file and includes another. */
  public String replace(String path, String replacement) {
    return run("exclude " + quotePath(path), "include " + quotePath(replacement));
  }

  /** The end of a help line that changes the sources, from which an archive must be built again. */
  public static String thenBuild(Subject subject) {
    return subject.archive().isFolder() ? "" : ", then run " + of(subject).build();
  }

  /** The parentheses leave a POSIX shell where it was, ready for the next command. */
  private String run(String... steps) {
    String line = "sysand " + String.join(" && sysand ", steps);
    if (folder.equals(".")) {
      return "`" + line + "`";
    }
    // In cmd.exe, `cd` changes to neither another drive nor a network share.
    String change = folder.matches("(?s)([A-Za-z]:|/)/.*") ? "pushd " : "cd ";
    return "`("
        + change
        + quote(folder.startsWith("-") ? "./" + folder : folder)
        + " && "
        + line
        + ")`";
  }

  private static String addition(String iri) {
    Purl purl = Purl.parse(iri);
    return "add " + quote(purl == null ? iri : purl.path());
  }

  private static String quotePath(String path) {
    return (path.startsWith("-") ? "-- " : "") + quote(path);
  }

  /** Double quotes where they do, since Windows knows no others. */
  private static String quote(String value) {
    if (value.length() > LONGEST_ARGUMENT) {
      return "VALUE";
    } else if (value.chars().anyMatch(c -> "\"$`\\!".indexOf(c) >= 0)) {
      return "'" + value.replace("'", "'\\''") + "'";
    }
    boolean plain =
        !value.isEmpty()
            && value
                .chars()
                .allMatch(c -> Character.isLetterOrDigit(c) || "-_./:+".indexOf(c) >= 0);
    return plain ? value : "\"" + value + "\"";
  }
}
