package org.kparcheck.discover;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.baseline.Baseline;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.options.Options;
import org.kparcheck.sysand.folder.Utf8Paths;

/** What one {@code kpar-check.toml} says. */
public final class Settings {
  public static final String FILE = "kpar-check.toml";

  /** The settings where there is no file. */
  public static final Settings NONE = new Settings(Path.of(""), new Values(), null);

  /** One line of {@code per-file-ignores}. */
  record FileIgnore(Glob files, List<String> names) {}

  /** The keys with their defaults. Only {@link SettingsReader} changes them. Paths are absolute. */
  static final class Values {
    boolean strict;
    boolean lint;
    Profile profile = Profile.INDEX;
    List<String> ignored = List.of();
    List<Glob> excluded = List.of();
    Set<String> external = Set.of();
    List<Glob> sets = List.of();
    List<Path> libraries = List.of();
    @Nullable Path baseline;
    Map<String, Severity> severities = Map.of();
    List<FileIgnore> fileIgnores = List.of();
  }

  private final Path folder;
  private final Values values;
  private final @Nullable Baseline baseline;

  Settings(Path folder, Values values, @Nullable Baseline baseline) {
    this.folder = folder;
    this.values = values;
    this.baseline = baseline;
  }

  Settings with(Baseline opened) {
    return new Settings(folder, values, opened);
  }

  /** The options, with these settings where the options say nothing. */
  public Options applyTo(Options options) {
    Options.Builder applied =
        options.withDefaults(values.profile, values.strict, values.lint).toBuilder();
    for (Path library : values.libraries) {
      applied.library(PathNames.asTyped(library, Path.of("")));
    }
    return applied.build();
  }

  /** The baseline that the setting or the option names. */
  public @Nullable Baseline baseline() {
    return baseline;
  }

  /** Rule ids, groups and constraint names. */
  public List<String> ignored() {
    return values.ignored;
  }

  public Set<String> external() {
    return values.external;
  }

  public boolean ignores(RuleId rule) {
    return values.ignored.contains(rule.id()) || values.ignored.contains(rule.group());
  }

  /** Whether {@code ignore} has the finding's constraint, rule or group. */
  public boolean ignores(Finding finding) {
    return !values.ignored.isEmpty() && namesOf(finding).anyMatch(values.ignored::contains);
  }

  public boolean hasFileIgnores() {
    return !values.fileIgnores.isEmpty();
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
    return values.fileIgnores.stream()
        .anyMatch(
            line -> namesOf(finding).anyMatch(line.names()::contains) && line.files().covers(path));
  }

  /** The severity set for the finding's constraint, else its rule, else its group, else its own. */
  public Severity severityOf(Finding finding) {
    return values.severities.isEmpty()
        ? finding.severity()
        : namesOf(finding)
            .filter(values.severities::containsKey)
            .findFirst()
            .map(values.severities::get)
            .orElse(finding.severity());
  }

  /** Whether a search leaves out the file or folder at that absolute path. */
  boolean excludes(Path path) {
    if (values.excluded.isEmpty() || !path.startsWith(folder)) {
      return false;
    }
    List<String> names = PathNames.segments(folder, path);
    return values.excluded.stream().anyMatch(glob -> glob.covers(names));
  }

  /** The pattern that matches a file, given by its name from a root; empty for the root itself. */
  public String patternFor(Path root, String file) {
    Path base = PathNames.absolute(folder);
    Path path = PathNames.absolute(root);
    List<String> names = new ArrayList<>();
    if (path.startsWith(base)) {
      names.addAll(PathNames.segments(base, path));
    } else if (file.isEmpty()) {
      names.add(Utf8Paths.fileName(path));
    }
    if (!file.isEmpty()) {
      names.add(file);
    }
    return names.isEmpty() ? "." : Glob.literal(String.join("/", names));
  }

  List<Glob> sets() {
    return values.sets;
  }

  List<Path> libraries() {
    return values.libraries;
  }

  @Nullable Path baselineFile() {
    return values.baseline;
  }

  Path folder() {
    return folder;
  }

  List<Glob> excluded() {
    return values.excluded;
  }

  List<Glob> fileIgnoreGlobs() {
    return values.fileIgnores.stream().map(FileIgnore::files).toList();
  }

  /** The narrowest first. */
  private static Stream<String> namesOf(Finding finding) {
    RuleId rule = finding.rule();
    return Stream.concat(
        Stream.ofNullable(finding.constraint()), Stream.of(rule.id(), rule.group()));
  }
}
