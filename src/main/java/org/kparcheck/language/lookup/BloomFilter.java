package org.kparcheck.language.lookup;

import java.util.Arrays;

/** A set of names with false positives but no false negatives. */
final class BloomFilter {
  private static final int WORDS = 16;

  private final long[] bits = new long[WORDS];

  void add(String name) {
    int hash = spread(name);
    bits[hash & (WORDS - 1)] |= mask(hash);
  }

  void addAll(BloomFilter other) {
    for (int i = 0; i < WORDS; i++) {
      bits[i] |= other.bits[i];
    }
  }

  /** For imports, which could bring any name. */
  void addEverything() {
    Arrays.fill(bits, -1L);
  }

  boolean mayHold(String name) {
    int hash = spread(name);
    long mask = mask(hash);
    return (bits[hash & (WORDS - 1)] & mask) == mask;
  }

  private static int spread(String name) {
    return (name.hashCode() * 0x9E3779B9) >>> 10;
  }

  /** Three bits of one word; a shift uses only the low six bits of its distance. */
  private static long mask(int hash) {
    return 1L << (hash >>> 4) | 1L << (hash >>> 10) | 1L << (hash >>> 16);
  }
}
