package org.kparcheck.archive;

/** How much of an archive is read. */
public final class Limits {
  public static final long MIB = 1 << 20;
  public static final long ARCHIVE_BYTES = 100 * MIB;
  public static final int ENTRIES = 65_535;

  /**
   * In one central record, which commons-compress can take quadratic time over. Tools write a few.
   */
  public static final int EXTRA_FIELDS = 16;

  public static final long ENTRY_BYTES = 64 * MIB;
  public static final long TOTAL_BYTES = 1024 * MIB;

  /** The highest ratio of inflated to compressed bytes, for an entry or for all together. */
  public static final int RATIO = 200;

  /** The ratio applies only from this many inflated bytes. */
  public static final long RATIO_FREE_BYTES = 16 * MIB;

  /** Deflate64 and bzip2 entries are inflated only while they are this small together. */
  public static final long SLOW_METHOD_BYTES = 16 * MIB;

  private Limits() {}
}
