package org.kparcheck.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Calendar;
import java.util.List;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.metadata.json.JsonDocument;

/** Loads the later stages on a second core while a new JVM reads its first archive. */
public final class WarmUp implements Runnable {
  private static final String MODEL = "package P { part def D { attribute a = 1; } part p : D; }";

  private WarmUp() {}

  public static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(new WarmUp());
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try {
      // commons-compress dates every entry.
      Calendar.getInstance();
      JsonDocument.read("{\"a\": [1]}".getBytes(UTF_8));
      Source source = new Source("P.sysml", MODEL.getBytes(UTF_8));
      Root root = ParsedFile.parse(source, new Words()).root();
      ModelCheck.run(List.of(root), List.of(), NameCheck.NOTHING_OUTSIDE);
    } catch (OutOfMemoryError e) {
      // The check that took the memory says so itself.
    }
  }
}
