package org.kparcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/**
 * The program's side of its agreement with the launchers, which set {@code kparcheck.launcher}.
 * Without that property, as under {@code java -jar}, nothing here has any effect.
 */
final class Launcher {
  /** Stands for status 1, which a JVM that cannot start gives too. The launcher maps it back. */
  private static final int FAILED = 101;

  private static final boolean IS_PRESENT = Boolean.getBoolean("kparcheck.launcher");

  private Launcher() {}

  /**
   * The arguments as the user gave them. On Windows they come in a variable, since java.exe loses
   * every letter of its own command line that the ANSI code page lacks.
   */
  static String[] arguments(String[] given) {
    String line = IS_PRESENT ? System.getenv("KPAR_CHECK_COMMAND_LINE") : null;
    return line == null ? given : WindowsCommandLine.split(line).toArray(String[]::new);
  }

  /**
   * Whether this is the launcher's second attempt, after a damaged start-up cache crashed the
   * first, and the input is a pipe that the first may have read from.
   */
  static boolean hasLostInput(String[] arguments) {
    if (Boolean.getBoolean("kparcheck.retry")) {
      for (String word : arguments) {
        if (word.equals("-") || word.equals("--lsp") || isPipe(word)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isPipe(String word) {
    try {
      return Files.readAttributes(Path.of(word), BasicFileAttributes.class).isOther();
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  /** Ends this JVM soon after its launcher is killed, which no launcher can pass on. */
  static void exitWithLauncher() {
    if (IS_PRESENT) {
      startWatcher();
    }
  }

  static void startWatcher() {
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

  static void exit(int status) {
    System.exit(status == 1 && IS_PRESENT ? FAILED : status);
  }
}
