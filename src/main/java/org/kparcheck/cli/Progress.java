package org.kparcheck.cli;

import java.util.concurrent.atomic.AtomicInteger;

/** A line on a terminal's standard error, once a run has lasted a second. */
final class Progress extends Thread {
  private static final long DELAY_MILLIS = 1000;
  private static final long STEP_MILLIS = 250;
  private static final String CLEAR_LINE = "\r\033[K";

  private final Console console;
  private final AtomicInteger done;
  private final int total;
  private boolean shown;
  private boolean finished;

  Progress(Console console, AtomicInteger done, int total) {
    super("kpar-check progress");
    this.console = console;
    this.done = done;
    this.total = total;
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      Thread.sleep(DELAY_MILLIS);
      for (long millis = DELAY_MILLIS; show(millis / 1000); millis += STEP_MILLIS) {
        Thread.sleep(STEP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Draws the line, and says whether the run still goes on. */
  synchronized boolean show(long seconds) {
    if (!finished) {
      String count = total == 1 ? "" : done.get() + " of " + total + " done, ";
      console.printError(CLEAR_LINE + "checking: " + count + seconds + " s");
      shown = true;
    }
    return !finished;
  }

  /** Wipes the line, so that the report starts on a clean one. */
  synchronized void finish() {
    finished = true;
    if (shown) {
      console.printError(CLEAR_LINE);
    }
  }
}
