package org.kparcheck.sysand.dependencies;

import java.util.BitSet;

/**
 * The solver's terms. A term is the set of outcomes that it allows for a project: a bit for each
 * candidate, then one for "any other version" and one for "not needed". None changes once made.
 */
final class Terms {
  private Terms() {}

  static boolean isSubset(BitSet part, BitSet whole) {
    return intersection(part, whole).equals(part);
  }

  static BitSet intersection(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }

  static BitSet union(BitSet a, BitSet b) {
    BitSet either = (BitSet) a.clone();
    either.or(b);
    return either;
  }
}
