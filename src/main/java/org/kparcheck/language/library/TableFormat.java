package org.kparcheck.language.library;

/**
 * The form of the symbol table. Each top-level package is one file, and each element one line, set
 * in by a space for each level of nesting. The fields of a line, between tabs, are the name, the
 * short name, the kind, the properties, the bounds, and then one for each relationship.
 */
public final class TableFormat {
  /** The file that lists the packages, one a line. */
  public static final String INDEX = "packages.txt";

  /**
   * The file that lists every name of a member, one a line, sorted by its UTF-8 bytes. After the
   * name come marked fields, between tabs.
   */
  public static final String NAMES = "names.txt";

  /** Marks the path of a package that has a public member of the name. */
  public static final char IN_PACKAGE = '@';

  /** Marks a name that a type's member has. */
  public static final char IN_TYPE = '+';

  /** Marks another name of the same element, or a name of the element that an alias stands for. */
  public static final char SYNONYM = '=';

  /** The file of dimensions and conversions; see {@link QuantityTable}. */
  public static final String QUANTITIES = "quantities.txt";

  public static final String EXTENSION = ".tsv";
  public static final char INDENT = ' ';

  /** Between the segments of a target's path from its top-level package. */
  public static final String SEGMENT = "::";

  /** Between the paths of a feature chain. */
  public static final String CHAIN = " . ";

  /** Before the position, among its owner's members, of a target that has no name of its own. */
  public static final char POSITION = '#';

  /** A bound that is not a literal. */
  public static final String COMPUTED_BOUND = "?";

  /** Marks a role, a visibility and a direction among the flags. */
  public static final char ROLE = '@';

  public static final char VISIBILITY = '-';
  public static final char DIRECTION = '>';

  private TableFormat() {}

  /** The position that a path segment gives, or -1 where it is a name. */
  public static int position(String segment) {
    return segment.length() > 1 && segment.charAt(0) == POSITION
        ? Integer.parseInt(segment, 1, segment.length(), 10)
        : -1;
  }
}
