package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import org.kparcheck.check.FixRun;
import org.kparcheck.finding.Result;
import org.kparcheck.report.Escape;

/** The command line's side of {@code --fix} and {@code --diff}. */
final class Fixing {
  private final FixRun run;
  private final Console console;
  private final Thread onInterrupt = new Thread(this::sayWhatChanged, "interrupted-fix");
  private byte[] diff = new byte[0];

  Fixing(FixRun run, Console console) {
    this.run = run;
    this.console = console;
  }

  /** Writes the fixes, and gives each target's changes. Call {@link #reported} afterwards. */
  List<List<Result.Change>> apply() {
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    return run.apply();
  }

  /** Makes the diff, and gives each target's changes, which are none. */
  List<List<Result.Change>> makeDiff(int targets) {
    diff = run.diff();
    return Collections.nCopies(targets, List.of());
  }

  /** A pipe or a file gets the exact bytes, and a terminal gets control characters spelt out. */
  void printDiff() throws IOException {
    if (!console.terminal().isOut()) {
      console.out().write(diff);
      return;
    }
    Writer out = console.writer();
    for (String line : new String(diff, UTF_8).split("\r?\n", -1)) {
      List<String> columns = List.of(line.split("\t", -1));
      out.write(String.join("\t", columns.stream().map(Escape::line).toList()));
      out.write(line.isEmpty() ? "" : "\n");
    }
    out.flush();
  }

  /** The report has named the changes, so that the end of the run need not. */
  void reported() {
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException alreadyEnding) {
      // The hook is running, and names them too.
    }
  }

  private void sayWhatChanged() {
    List<String> changed = run.stop();
    console.complain(
        changed.isEmpty()
            ? "interrupted; no file was changed"
            : "interrupted; these files were fixed, and no other was changed:");
    changed.forEach(file -> console.printError("  " + Escape.line(file) + "\n"));
  }
}
