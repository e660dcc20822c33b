package org.kparcheck.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Calendar;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.discover.Target;
import org.kparcheck.finding.Result;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.options.Options;
import org.kparcheck.report.Report;

/**
 * Checks a tiny input in memory on a second core. Most of a small run is spent loading classes, and
 * this loads those of the later stages while the first thread is still at the earlier ones. On a
 * tiny archive that takes about 20 ms from the first thread's work, and 70 ms with {@code --format
 * json}, beyond what warming up the model checker alone does.
 */
public final class WarmUp implements Runnable {
  /** No real path is empty, so the log can leave this check out. */
  static final String PATH = "";

  private static final String SOURCE = "P.sysml";
  private static final String MODEL = "package P { part def D { attribute a = 1; } part p : D; }";
  private static final String INFO =
      """
      {"name": "pots", "publisher": "works", "version": "1.0.0", "license": "MIT"}""";
  private static final String META =
      """
      {"index": {"P": "P.sysml"}, "created": "2025-01-01T00:00:00Z",
       "metamodel": "https://www.omg.org/spec/SysML/20250201",
       "checksum": {"P.sysml": {"algorithm": "SHA256", "value": "0"}}}""";

  private final boolean hasOptions;
  private final Report report;

  /** With options, picocli has to start first, which leaves time to warm up on an archive too. */
  public WarmUp(boolean hasOptions, Report report) {
    this.hasOptions = hasOptions;
    this.report = report;
  }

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
      Result result =
          check(
              hasOptions
                  ? new Target.ArchiveStream(PATH, new ByteArrayInputStream(archive()))
                  : new Target.Models(PATH, Path.of(PATH), Map.of(SOURCE, Path.of(SOURCE))));
      report.write(List.of(result), Writer.nullWriter());
    } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
      // The real check meets the same fault, and reports it.
    }
  }

  private static Result check(Target target) throws IOException {
    Engine engine =
        new Engine(
            Options.builder().threads(1).build(), new SettingsFinder(false, Log::warning), false);
    Unit unit = Unit.of(target, 1).get(0);
    return engine.check(target, unit, Map.of(SOURCE, MODEL.getBytes(UTF_8)), null).result().build();
  }

  private static byte[] archive() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file :
          Map.of(ProjectInfo.FILE, INFO, ProjectMeta.FILE, META, SOURCE, MODEL).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
