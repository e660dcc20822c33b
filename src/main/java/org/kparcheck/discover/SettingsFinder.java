package org.kparcheck.discover;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.baseline.Baseline;
import org.kparcheck.baseline.Baselines;
import org.kparcheck.text.Quoted;

/** Finds the settings that hold in a folder, and reads each file once. Safe for many threads. */
public final class SettingsFinder {
  /** A file that works on Windows and macOS should work on Linux, so try the likely cases. */
  private static final List<String> SPELLINGS =
      List.of(Settings.FILE, "kpar-check.TOML", "kpar-check.Toml", "KPAR-CHECK.TOML");

  /** The most names that are listed to see whether a pattern matches any file. */
  private static final int MAX_NAMES = 5_000;

  private final boolean enabled;
  private final Baselines baselines;
  private final Consumer<String> warnings;
  private final Map<Path, byte[]> unsaved;
  private final Map<Path, Settings> read = new HashMap<>();

  /** The folders that have no settings, and in which an update starts a baseline. */
  private final Set<Path> newBaselineFolders = new LinkedHashSet<>();

  /** One that is not enabled finds {@link Settings#NONE} everywhere. */
  public SettingsFinder(boolean enabled, Consumer<String> warnings) {
    this(enabled, new Baselines(null, false), warnings);
  }

  /** With the baselines that the command line asks for. */
  public SettingsFinder(boolean enabled, Baselines baselines, Consumer<String> warnings) {
    this(enabled, baselines, warnings, Map.of());
  }

  /** Also with an editor's text in place of the settings files at those absolute paths. */
  public SettingsFinder(
      boolean enabled, Baselines baselines, Consumer<String> warnings, Map<Path, byte[]> unsaved) {
    this.enabled = enabled;
    this.baselines = baselines;
    this.warnings = warnings;
    this.unsaved = unsaved;
  }

  /**
   * The nearest settings from the folder upwards, no higher than the root of a git repository, with
   * the baseline that holds there.
   *
   * @throws IOException with a message for the user, if their file or the baseline's is broken
   */
  public Settings nearest(Path folder) throws IOException {
    Settings settings = withoutBaseline(folder);
    Path given = baselines.given();
    if (given != null) {
      return settings.with(baselines.open(given, given.toString()));
    }
    Path file = settings.baselineFile();
    if (file == null && baselines.updates()) {
      if (!settings.equals(Settings.NONE)) {
        throw new IOException(
            "--update-baseline needs a file: add the line `baseline = \"%s\"` at the top of %s"
                .formatted(Baselines.DEFAULT_FILE, nameOf(settings)));
      }
      file = newBaselineFolder(PathNames.absolute(folder)).resolve(Baselines.DEFAULT_FILE);
    }
    return file == null ? settings : settings.with(baselines.open(file, nameOf(file)));
  }

  Settings withoutBaseline(Path folder) throws IOException {
    for (Path at = PathNames.absolute(folder); enabled && at != null; at = above(at)) {
      Optional<Settings> settings = in(at);
      if (settings.isPresent()) {
        return settings.get();
      }
    }
    return Settings.NONE;
  }

  /** The next folder whose settings would hold in this one; null at the root of a repository. */
  static @Nullable Path above(Path folder) {
    return Files.exists(folder.resolve(".git")) ? null : folder.getParent();
  }

  /** The current folder, where settings in it would hold for the checked one; otherwise that. */
  private synchronized Path newBaselineFolder(Path checked) {
    Path here = PathNames.absolute(Path.of(""));
    Path chosen = checked;
    for (Path at = checked; at != null; at = above(at)) {
      if (at.equals(here) || newBaselineFolders.contains(at)) {
        chosen = at;
        break;
      }
    }
    newBaselineFolders.add(chosen);
    return chosen;
  }

  /** Whether an update chose this baseline's file, since there are no settings to name one. */
  public synchronized boolean isDefault(Baseline baseline) {
    return baseline.file().endsWith(Baselines.DEFAULT_FILE)
        && newBaselineFolders.contains(baseline.file().getParent());
  }

  /** Whether the run has read a settings file. */
  public synchronized boolean foundAny() {
    return !read.isEmpty();
  }

  /** The settings of the file in that very folder, given by its absolute path. */
  synchronized Optional<Settings> in(Path folder) throws IOException {
    if (!enabled || read.containsKey(folder)) {
      return Optional.ofNullable(read.get(folder));
    }
    for (String spelling : SPELLINGS) {
      Path file = folder.resolve(spelling);
      byte[] edited = unsaved.get(file);
      if (edited != null || Files.exists(file, NOFOLLOW_LINKS)) {
        Settings settings =
            edited == null
                ? SettingsReader.read(folder, file, nameOf(file))
                : SettingsReader.read(folder, file, nameOf(file), edited);
        warnOfUnmatched(settings, settings.fileIgnoreGlobs());
        warnOfUnmatched(settings, settings.sets());
        read.put(folder, settings);
        return Optional.of(settings);
      }
    }
    return Optional.empty();
  }

  /** A pattern that matches nothing is probably misspelt, or written from another folder. */
  void warnOfUnmatched(Settings settings, List<Glob> globs) {
    for (Glob glob : globs) {
      if (matchesNothing(settings, glob)) {
        warn(settings, "the pattern " + Quoted.code(glob.text()) + " matches no file");
      }
    }
  }

  static boolean matchesNothing(Settings settings, Glob glob) {
    Glob.Matches matches = glob.find(settings.folder(), 1, MAX_NAMES);
    return matches.paths().isEmpty() && matches.complete();
  }

  void warn(Settings settings, String message) {
    warnings.accept(nameOf(settings) + ": " + message);
  }

  private static String nameOf(Settings settings) {
    return nameOf(settings.folder().resolve(Settings.FILE));
  }

  private static String nameOf(Path file) {
    return PathNames.asTyped(file, Path.of("")).toString();
  }
}
