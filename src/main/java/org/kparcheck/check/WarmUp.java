package org.kparcheck.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Calendar;
import java.util.List;
import java.util.Map;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.discover.Target;
import org.kparcheck.finding.Result;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.options.Options;
import org.kparcheck.report.FixOffer;
import org.kparcheck.report.TextReport;

/**
 * Checks a tiny input in memory on a second core. Most of a small run is spent loading classes, and
 * this loads those of the later stages while the first thread is still at the earlier ones.
 */
public final class WarmUp implements Runnable {
  /** No real path is empty, so the log can leave this check out. */
  static final String PATH = "";

  private static final String SOURCE = "P.sysml";
  private static final String MODEL = "package P { part def D { attribute a = 1; } part p : D; }";
  private static final String INFO =
      """
      {"name": "pots", "publisher": "works", "version": "1.0.0", "license": "MIT"}""";

  public void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(this, "warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try {
      // commons-compress dates every entry.
      Calendar.getInstance();
      JsonDocument.read(INFO.getBytes(UTF_8));
      Target target = new Target.Models(PATH, Path.of(PATH), Map.of(SOURCE, Path.of(SOURCE)));
      TextReport.full(new TextReport.Style(false, false, false, FixOffer.NONE))
          .write(List.of(check(target)), Writer.nullWriter());
    } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
      // The real check meets the same fault, and reports it.
    }
  }

  private static Result check(Target target) throws IOException {
    Engine engine =
        new Engine(
            Options.builder().threads(1).build(), new SettingsFinder(false, Log::warning), false);
    Unit unit = Unit.of(target, 1).get(0);
    return engine.check(target, unit, Map.of(SOURCE, MODEL.getBytes(UTF_8))).result().build();
  }
}
