package org.kparcheck.finding;

import java.util.List;

/**
 * A result's findings by cause, as the text report shows them. It is not part of the stable API.
 *
 * @param groups those that are shown, most important first
 * @param causes the cause of each group that is shown, and every other that several findings share
 * @param libraryCopies the copies of standard libraries that have findings, which are in no group
 */
public record Grouping(List<Group> groups, List<Cause> causes, List<LibraryCopy> libraryCopies) {
  public static final Grouping NONE = new Grouping(List.of(), List.of(), List.of());

  public Grouping {
    groups = List.copyOf(groups);
    causes = List.copyOf(causes);
    libraryCopies = List.copyOf(libraryCopies);
  }

  /**
   * The findings that have one cause.
   *
   * @param first the first of them, with its help and its excerpt
   * @param others where the rest are
   */
  public record Group(Finding first, List<Location> others) {
    public Group {
      others = List.copyOf(others);
    }

    public int count() {
      return others.size() + 1;
    }
  }

  /** How many findings have the cause that the description names. */
  public record Cause(String description, Result.RuleCount findings) {}

  /**
   * A file, a folder or an archive that holds nothing but standard libraries.
   *
   * @param path from the result's root; empty for the whole result
   * @param pattern the entry for {@code exclude} that leaves it out
   */
  public record LibraryCopy(String path, String pattern, List<Result.RuleCount> tally) {
    public LibraryCopy {
      tally = List.copyOf(tally);
    }
  }
}
