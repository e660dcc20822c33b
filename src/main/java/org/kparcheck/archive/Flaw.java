package org.kparcheck.archive;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a ZIP's structure, as the reader met it. A rule makes it a finding.
 *
 * @param entry the entry at fault, or null for the archive as a whole
 * @param detail a sentence about the archive, or what follows the entry's name in one
 */
public record Flaw(Kind kind, @Nullable String entry, String detail, Cause cause) {
  public Flaw(Kind kind, @Nullable String entry, String detail) {
    this(kind, entry, detail, Cause.UNKNOWN);
  }

  /** How a file came to be no ZIP, where that changes the advice. */
  public enum Cause {
    /** It is cut short, or is the web page that came in its place. */
    FAILED_TRANSFER,
    GIT_LFS_POINTER,
    UNKNOWN
  }

  /** The sorts of flaw. After one of the first three, the archive is not open. */
  public enum Kind {
    NOT_ZIP,
    TOO_LARGE,
    /** A limit on the entries, or on the extra fields of one, is passed. */
    LARGE_DIRECTORY,
    /** An inflation limit is passed. */
    BOMB,
    OVERLAP,
    CORRUPT,
    /** Two readers could see different contents. */
    AMBIGUOUS,
    /** A name outside ASCII does not say what encoding it is in. */
    UNMARKED_NAME,
    /** The client's ZIP reader refuses an extra field. */
    REFUSED_EXTRA_FIELD
  }
}
