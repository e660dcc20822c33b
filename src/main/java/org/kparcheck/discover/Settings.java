package org.kparcheck.discover;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.options.Options;

/** What one {@code kpar-check.toml} says. */
public final class Settings {
  public static final String FILE = "kpar-check.toml";

  /** The settings where there is no file. */
  public static final Settings NONE =
      new Settings(
          Path.of(""), false, Profile.INDEX, List.of(), List.of(), Set.of(), Map.of(), List.of());

  /** One line of {@code per-file-ignores}. */
  record FileIgnore(Glob files, List<String> names) {}

  private final Path folder;
  private final boolean strict;
  private final Profile profile;
  private final List<String> ignored;
  private final List<Glob> excluded;
  private final Set<String> external;
  private final Map<String, Severity> severities;
  private final List<FileIgnore> fileIgnores;

  Settings(
      Path folder,
      boolean strict,
      Profile profile,
      List<String> ignored,
      List<Glob> excluded,
      Set<String> external,
      Map<String, Severity> severities,
      List<FileIgnore> fileIgnores) {
    this.folder = folder;
    this.strict = strict;
    this.profile = profile;
    this.ignored = ignored;
    this.excluded = excluded;
    this.external = external;
    this.severities = severities;
    this.fileIgnores = fileIgnores;
  }

  /** The options, with these settings where the options say nothing. */
  public Options applyTo(Options options) {
    return options.withDefaults(profile, strict);
  }

  /** Rule ids, groups and constraint names. */
  public List<String> ignored() {
    return ignored;
  }

  public Set<String> external() {
    return external;
  }

  public boolean ignores(RuleId rule) {
    return ignored.contains(rule.id()) || ignored.contains(rule.group());
  }

  /** Whether {@code ignore} has the finding's constraint, rule or group. */
  public boolean ignores(Finding finding) {
    return !ignored.isEmpty() && namesOf(finding).anyMatch(ignored::contains);
  }

  public boolean hasFileIgnores() {
    return !fileIgnores.isEmpty();
  }

  /**
   * Whether {@code per-file-ignores} silences the finding in a file.
   *
   * @param root the absolute path of the folder or archive that has the file
   * @param file its name from there, or empty for the root itself
   */
  public boolean ignores(Finding finding, Path root, String file) {
    if (!root.startsWith(folder)) {
      return false;
    }
    List<String> path = new ArrayList<>(PathNames.segments(folder, root));
    if (!file.isEmpty()) {
      path.addAll(List.of(file.split("/")));
    }
    return fileIgnores.stream()
        .anyMatch(
            line -> namesOf(finding).anyMatch(line.names()::contains) && line.files().covers(path));
  }

  /** The severity set for the finding's constraint, else its rule, else its group, else its own. */
  public Severity severityOf(Finding finding) {
    return severities.isEmpty()
        ? finding.severity()
        : namesOf(finding)
            .filter(severities::containsKey)
            .findFirst()
            .map(severities::get)
            .orElse(finding.severity());
  }

  /** Whether a search leaves out the file or folder at that absolute path. */
  boolean excludes(Path path) {
    if (excluded.isEmpty() || !path.startsWith(folder)) {
      return false;
    }
    List<String> names = PathNames.segments(folder, path);
    return excluded.stream().anyMatch(glob -> glob.covers(names));
  }

  Path folder() {
    return folder;
  }

  List<Glob> excluded() {
    return excluded;
  }

  List<Glob> fileIgnoreGlobs() {
    return fileIgnores.stream().map(FileIgnore::files).toList();
  }

  /** The narrowest first. */
  private static Stream<String> namesOf(Finding finding) {
    RuleId rule = finding.rule();
    return Stream.concat(
        Stream.ofNullable(finding.constraint()), Stream.of(rule.id(), rule.group()));
  }
}
