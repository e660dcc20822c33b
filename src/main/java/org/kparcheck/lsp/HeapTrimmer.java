package org.kparcheck.lsp;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/**
 * Keeps a long session's memory flat. Each check promotes some garbage, and the collector would
 * leave it until the old generation, which is sized for large models, is full.
 */
final class HeapTrimmer {
  private static final long LEAST_GROWTH = 32 << 20;

  private long live;

  /** Call it between checks. */
  void trim() {
    if (oldGeneration() > live + Math.max(LEAST_GROWTH, live / 2)) {
      System.gc();
      live = oldGeneration();
    }
  }

  /** Of the heap's pools, only the old generation supports a usage threshold. */
  private static long oldGeneration() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
        .map(MemoryPoolMXBean::getUsage)
        .mapToLong(usage -> usage == null ? 0 : usage.getUsed())
        .sum();
  }
}
