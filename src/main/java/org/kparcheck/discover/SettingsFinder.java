package org.kparcheck.discover;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.kparcheck.text.Quoted;

/** Finds the settings that hold in a folder, and reads each file once. Safe for many threads. */
public final class SettingsFinder {
  /** A file that works on Windows and macOS should work on Linux, so try the likely cases. */
  private static final List<String> SPELLINGS =
      List.of(Settings.FILE, "kpar-check.TOML", "kpar-check.Toml", "KPAR-CHECK.TOML");

  /** How far it looks for a file that a pattern matches, which is only for a warning. */
  private static final int MAX_NAMES = 5_000;

  private final boolean enabled;
  private final Consumer<String> warnings;
  private final Map<Path, Settings> read = new HashMap<>();

  /** One that is not enabled finds {@link Settings#NONE} everywhere. */
  public SettingsFinder(boolean enabled, Consumer<String> warnings) {
    this.enabled = enabled;
    this.warnings = warnings;
  }

  /**
   * The nearest settings from the folder upwards, no higher than the root of a git repository.
   *
   * @throws IOException with a message for the user, if their file is broken
   */
  public Settings nearest(Path folder) throws IOException {
    for (Path at = PathNames.absolute(folder); enabled && at != null; at = at.getParent()) {
      Optional<Settings> settings = in(at);
      if (settings.isPresent()) {
        return settings.get();
      } else if (Files.exists(at.resolve(".git"))) {
        break;
      }
    }
    return Settings.NONE;
  }

  /** The settings of the file in that very folder, given by its absolute path. */
  synchronized Optional<Settings> in(Path folder) throws IOException {
    if (!enabled || read.containsKey(folder)) {
      return Optional.ofNullable(read.get(folder));
    }
    for (String spelling : SPELLINGS) {
      Path file = folder.resolve(spelling);
      if (Files.exists(file, NOFOLLOW_LINKS)) {
        Settings settings = SettingsReader.read(folder, file, nameOf(file));
        warnOfUnmatched(settings, settings.fileIgnoreGlobs());
        read.put(folder, settings);
        return Optional.of(settings);
      }
    }
    return Optional.empty();
  }

  /** A pattern that matches nothing is probably misspelt, or written from another folder. */
  void warnOfUnmatched(Settings settings, List<Glob> globs) {
    for (Glob glob : globs) {
      Glob.Matches matches = glob.find(settings.folder(), 1, MAX_NAMES);
      if (matches.paths().isEmpty() && matches.complete()) {
        String file = nameOf(settings.folder().resolve(Settings.FILE));
        warnings.accept(file + ": the pattern " + Quoted.code(glob.text()) + " matches no file");
      }
    }
  }

  private static String nameOf(Path file) {
    return PathNames.asTyped(file, Path.of("")).toString();
  }
}
