package org.kparcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kparcheck.baseline.Baseline;
import org.kparcheck.baseline.Baselines;
import org.kparcheck.discover.Discovery;
import org.kparcheck.discover.PathNames;
import org.kparcheck.discover.Settings;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Verdict;
import org.kparcheck.report.BaselineSummary;

/** The command line's part in the baseline: it writes the files, and says what became of them. */
final class BaselineRun {
  private static final String SETTING = "baseline = \"" + Baselines.DEFAULT_FILE + "\"";

  private final Arguments arguments;
  private final Baselines files;

  /** Throws {@link IllegalArgumentException} for options that do not go together. */
  BaselineRun(Arguments arguments) {
    this.arguments = arguments;
    files = new Baselines(arguments.baseline, arguments.updateBaseline);
    if (arguments.updateBaseline && arguments.diff) {
      throw new IllegalArgumentException("--diff writes nothing, so it cannot --update-baseline");
    } else if (arguments.updateBaseline && arguments.isolated && arguments.baseline == null) {
      throw new IllegalArgumentException(
          "--isolated ignores the settings, so --update-baseline needs --baseline FILE");
    }
  }

  Baselines files() {
    return files;
  }

  /** Call it before the checks whose results are reported. */
  void afterFixes() {
    files.startRecording();
  }

  /** Writes the baselines if asked to, and otherwise counts the entries that no longer match. */
  BaselineSummary finish(SettingsFinder settings, List<Result> results) throws IOException {
    List<String> clauses = new ArrayList<>();
    boolean checkedAny = results.stream().anyMatch(one -> one.verdict() != Verdict.UNREADABLE);
    for (Baseline baseline : files.opened()) {
      refuseAsOutput(baseline);
      if (!checkedAny) {
        continue;
      }
      Baseline.Update update = baseline.update(searchedFolders());
      if (arguments.updateBaseline) {
        clauses.add(write(baseline, update));
        if (settings.isDefault(baseline)) {
          clauses.add(writeSettings(baseline));
        }
      } else if (update.removed() > 0) {
        clauses.add(
            "%s of %s no longer %s (--update-baseline drops %s)"
                .formatted(
                    entries(update.removed()),
                    baseline.name(),
                    update.removed() == 1 ? "matches" : "match",
                    update.removed() == 1 ? "it" : "them"));
      }
    }
    return new BaselineSummary(files.opened().isEmpty() ? offer(settings) : null, clauses);
  }

  /** An update starts a settings file, but never edits one. */
  private String offer(SettingsFinder settings) {
    String again = "run this again with `--update-baseline";
    if (arguments.isolated) {
      return again + " --baseline FILE`";
    }
    return settings.foundAny()
        ? "add `" + SETTING + "` at the top of " + Settings.FILE + " and " + again + "`"
        : again + "`";
  }

  private void refuseAsOutput(Baseline baseline) {
    for (Path output : new Path[] {arguments.output, arguments.sbom}) {
      if (output != null && PathNames.real(output).equals(PathNames.real(baseline.file()))) {
        throw new IllegalArgumentException(
            "will not overwrite " + output + ", which is the baseline");
      }
    }
  }

  private static String write(Baseline baseline, Baseline.Update update) throws IOException {
    Path folder = baseline.file().getParent();
    if (folder != null && Files.notExists(folder)) {
      Files.createDirectories(folder);
    }
    new OutputFile(baseline.name(), List.of()).write(out -> out.write(update.text()));
    return "wrote %s to %s (%d added, %d dropped)"
        .formatted(entries(update.size()), baseline.name(), update.added(), update.removed());
  }

  /** Without a setting that names it, the next run would not use the baseline. */
  private static String writeSettings(Baseline baseline) throws IOException {
    String name = Path.of(baseline.name()).resolveSibling(Settings.FILE).toString();
    new OutputFile(name, List.of()).write(out -> out.write(SETTING + "\n"));
    return "wrote " + name + ", which names it";
  }

  /** The folders in which a file that is gone has been deleted, rather than left out of the run. */
  private List<Path> searchedFolders() {
    List<Path> folders = new ArrayList<>();
    if (arguments.paths.isEmpty()) {
      Path project = arguments.search ? null : Discovery.enclosingProject();
      folders.add(Objects.requireNonNullElse(project, Path.of(".")));
    }
    for (String typed : arguments.paths) {
      try {
        if (!typed.isEmpty() && Files.isDirectory(Path.of(typed))) {
          folders.add(Path.of(typed));
        }
      } catch (InvalidPathException e) {
        // A pattern, or a path whose result says what is wrong with it.
      }
    }
    return folders;
  }

  private static String entries(int count) {
    return count + (count == 1 ? " entry" : " entries");
  }
}
