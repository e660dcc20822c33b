package org.kparcheck.lsp;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.kparcheck.discover.PathNames;
import org.kparcheck.finding.Result;

/**
 * Notices changes on disk by polling. Many editors watch no files for a server, or no hidden ones,
 * and the JDK's {@code WatchService} locks folders on Windows, which {@code sysand sync} replaces.
 */
final class DiskWatcher {
  private static final long PERIOD_MILLIS = 1000;

  /** In a large folder it rests this many times as long as it looked. */
  private static final int REST_FACTOR = 50;

  private static final Pattern INPUT =
      Pattern.compile("(?is).*\\.(sysml|kerml|kpar|json|toml|md|txt)");

  private final Runnable onChange;
  private final Thread thread = new Thread(this::poll, "disk-watcher");
  private volatile Set<Path> watched = Set.of();

  DiskWatcher(Runnable onChange) {
    this.onChange = onChange;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  void stop() {
    thread.interrupt();
  }

  /** A new path counts as changed, since it may have since the check read it. */
  void watch(Set<Path> paths) {
    watched = Set.copyOf(paths);
  }

  /** Where a result's dependencies were read from. */
  static List<Path> dependenciesOf(Result result) {
    List<Path> paths = new ArrayList<>();
    for (Result.Dependency dependency : result.dependencies()) {
      try {
        paths.add(PathNames.absolute(Path.of(dependency.source())));
      } catch (InvalidPathException e) {
        // It is a description, so there is nothing to watch.
      }
    }
    return paths;
  }

  private void poll() {
    long last = 0;
    try {
      for (long rest = PERIOD_MILLIS; ; ) {
        Thread.sleep(rest);
        long start = System.nanoTime();
        long now = fingerprint(watched);
        if (now != last) {
          onChange.run();
        }
        last = now;
        long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        rest = Math.max(PERIOD_MILLIS, took * REST_FACTOR);
      }
    } catch (InterruptedException e) {
      // The server has ended.
    }
  }

  private static long fingerprint(Set<Path> paths) {
    Fingerprint sum = new Fingerprint();
    for (Path path : paths) {
      try {
        if (!isInsideAnother(path, paths)) {
          Files.walkFileTree(path.toRealPath(), sum.from(path.toRealPath()));
        }
      } catch (IOException e) {
        // It adds nothing, which differs from what it adds once it is there.
      }
    }
    return sum.value;
  }

  private static boolean isInsideAnother(Path path, Set<Path> paths) {
    for (Path at = path; at.getParent() != null && !isPassedOver(at); at = at.getParent()) {
      if (paths.contains(at.getParent())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPassedOver(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return (name.startsWith(".") && !name.equals(".sysand"))
        || name.equals("node_modules")
        || name.equals("site-packages");
  }

  /** Sums a hash of each input's name, size and time, so the order of a listing does not count. */
  private static final class Fingerprint extends SimpleFileVisitor<Path> {
    long value;
    private Path start = Path.of("");

    Fingerprint from(Path path) {
      start = path;
      return this;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return folder.equals(start) || !isPassedOver(folder)
          ? FileVisitResult.CONTINUE
          : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (file.equals(start) || INPUT.matcher(String.valueOf(file.getFileName())).matches()) {
        long hash = Objects.hash(file, attributes.size(), attributes.lastModifiedTime());
        value += hash * (hash ^ 0x9E3779B97F4A7C15L);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      return FileVisitResult.CONTINUE;
    }
  }
}
