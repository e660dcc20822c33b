package org.kparcheck.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The program's side of its agreement with the launchers, which set {@code kparcheck.launcher} to
 * the set of JVM flags that they chose, {@code small} or {@code large}. Without that property, as
 * under {@code java -jar}, nothing here has any effect.
 */
final class Launcher {
  /** Stands for status 1, which a JVM that cannot start gives too. The launcher maps it back. */
  private static final int FAILED = 101;

  /** Asks the launcher to run the same command again with the flags for a large input. */
  private static final int RESTART = 102;

  private static final String FLAGS = System.getProperty("kparcheck.launcher", "");

  private Launcher() {}

  /**
   * The arguments as the user gave them. On Windows they come in a variable, since java.exe loses
   * every letter of its own command line that the ANSI code page lacks.
   */
  static String[] arguments(String[] given) {
    String line = FLAGS.isEmpty() ? null : System.getenv("KPAR_CHECK_COMMAND_LINE");
    return line == null ? given : WindowsCommandLine.split(line).toArray(String[]::new);
  }

  /**
   * Ends this JVM if it has the flags for a small input and the input is large. Call it before
   * anything is read or written.
   *
   * @param paths the archives, project folders and models to be read; {@code -} is standard input
   */
  static void restartIfLarge(List<Path> paths) {
    if (FLAGS.equals("small") && InputSize.isLarge(paths, System.in)) {
      System.exit(RESTART);
    }
  }

  /** Ends this JVM soon after its launcher is killed, which no launcher can pass on. */
  static void exitWithLauncher() {
    if (!FLAGS.isEmpty()) {
      startWatcher();
    }
  }

  private static void startWatcher() {
    Thread watcher = new Thread(Launcher::watchParent, "launcher-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  private static void watchParent() {
    try {
      Optional<Long> launcher = parentId();
      while (parentId().equals(launcher)) {
        Thread.sleep(250);
      }
      System.exit(2);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (OutOfMemoryError e) {
      // The check that took the memory says so itself.
    }
  }

  private static Optional<Long> parentId() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid);
  }

  /** Does what only a run under a launcher does, so that the start-up cache holds its classes. */
  static void train() {
    startWatcher();
    InputSize.isLarge(List.of(Path.of("")), InputStream.nullInputStream());
  }

  static void exit(int status) {
    System.exit(status == 1 && !FLAGS.isEmpty() ? FAILED : status);
  }
}
