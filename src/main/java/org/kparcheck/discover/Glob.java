package org.kparcheck.discover;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.Utf8Paths;

/**
 * A pattern of paths from a folder. The JDK matches each name. The names are walked here, since the
 * JDK's {@code **} cannot stand for no folder, nor say that a folder holds no match.
 */
final class Glob {
  /** A regular expression takes a power of this many steps to fail on a name. */
  private static final int MAX_STARS_IN_A_NAME = 6;

  /** One name of the pattern; {@code **} has no matcher. */
  private record Segment(String text, @Nullable PathMatcher matcher) {}

  /** A folder to list, and the segments that may match its children. */
  private record Step(Path folder, BitSet next) {}

  /** The paths that match, in order, and whether all names were looked at. */
  record Matches(List<Path> paths, boolean complete) {}

  private final String text;
  private final List<Segment> segments;

  /**
   * Takes a backslash for a slash.
   *
   * @throws IllegalArgumentException if it is no pattern
   */
  Glob(String text) {
    this.text = text;
    segments =
        Stream.of(text.replace('\\', '/').split("/"))
            .filter(name -> !name.isEmpty() && !name.equals("."))
            .map(Glob::segment)
            .toList();
  }

  private static Segment segment(String name) {
    if (name.equals("**")) {
      return new Segment(name, null);
    } else if (name.chars().filter(c -> c == '*').count() > MAX_STARS_IN_A_NAME) {
      throw new IllegalArgumentException("a name may have at most " + MAX_STARS_IN_A_NAME + " `*`");
    }
    try {
      return new Segment(name, FileSystems.getDefault().getPathMatcher("glob:" + name));
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
  }

  static boolean hasWildcard(String text) {
    return text.contains("*") || text.contains("?") || text.contains("[") || text.contains("{");
  }

  /** A pattern for the path, with {@code ?} for each character that would need an escape. */
  static String literal(String path) {
    return path.replaceAll("[*\\[\\]{}\"\\\\]", "?");
  }

  String text() {
    return text;
  }

  /** Whether it matches the path of these names, or a folder above that. */
  boolean covers(List<String> names) {
    return matchedNames(names) >= 0;
  }

  /** The fewest leading names whose path it matches, or -1. */
  int matchedNames(List<String> names) {
    BitSet next = start();
    int count = 0;
    while (count < names.size() && !isMatch(next) && !next.isEmpty()) {
      next = advance(next, names.get(count++), true, true);
    }
    return isMatch(next) ? count : -1;
  }

  /**
   * Up to {@code most} files and folders that match below the root, among about {@code maxNames}.
   * As in a shell, a wildcard does not match a leading dot, and {@code **} follows no link. At the
   * end, {@code **} matches only the folder before it.
   */
  Matches find(Path root, int most, int maxNames) {
    List<Path> found = new ArrayList<>();
    ArrayDeque<Step> pending = new ArrayDeque<>();
    if (isMatch(start())) {
      found.add(root);
    } else {
      pending.add(new Step(root, start()));
    }
    int seen = 0;
    while (!pending.isEmpty() && found.size() < most && seen <= maxNames) {
      Step step = pending.remove();
      for (Path child : FolderListing.children(step.folder())) {
        seen++;
        String name = Utf8Paths.fileName(child);
        boolean searched = !PathNames.isLeftOut(name) && Files.isDirectory(child, NOFOLLOW_LINKS);
        BitSet next = advance(step.next(), name, searched, !name.startsWith("."));
        if (isMatch(next)) {
          found.add(child);
        } else if (!next.isEmpty() && Files.isDirectory(child)) {
          pending.add(new Step(child, next));
        }
      }
    }
    return new Matches(found.stream().sorted().toList(), pending.isEmpty());
  }

  private BitSet start() {
    BitSet next = new BitSet();
    reach(0, next);
    return next;
  }

  private boolean isMatch(BitSet next) {
    return next.get(segments.size());
  }

  /** The segments that may come after a name, given those that might have matched it. */
  private BitSet advance(BitSet from, String name, boolean byDoubleStar, boolean byWildcard) {
    BitSet next = new BitSet();
    for (int i = from.nextSetBit(0); i >= 0 && i < segments.size(); i = from.nextSetBit(i + 1)) {
      Segment segment = segments.get(i);
      if (segment.matcher() == null) {
        if (byDoubleStar) {
          reach(i, next);
        }
      } else if (segment.text().equals(name)
          || ((byWildcard || segment.text().startsWith(".")) && matches(segment.matcher(), name))) {
        reach(i + 1, next);
      }
    }
    return next;
  }

  /** Adds a segment, and those after it that are reached where {@code **} is no folder. */
  private void reach(int segment, BitSet next) {
    int last = segment;
    while (last < segments.size() && segments.get(last).matcher() == null) {
      last++;
    }
    next.set(segment, last + 1);
  }

  private static boolean matches(PathMatcher matcher, String name) {
    try {
      return matcher.matches(Path.of(name));
    } catch (InvalidPathException e) {
      return false; // An archive's entry may have a name that no file here could.
    }
  }
}
