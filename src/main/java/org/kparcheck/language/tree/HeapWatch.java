package org.kparcheck.language.tree;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import org.jspecify.annotations.Nullable;

/**
 * Gives up on a heap that is all but full. The collector would go on for most of a minute, freeing
 * a little each time, before it ran out of memory itself.
 */
public final class HeapWatch {
  private static final int FUTILE_COLLECTIONS = 3;

  /** The number of collections when the old generation was last seen to have room. */
  private static long collectionsWithRoom;

  private static long collectionsSeen;

  private HeapWatch() {}

  /** Cheap while the heap has room; call it now and then while a model grows. */
  public static void check() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() * 0.6) {
      checkCollections();
    }
  }

  private static synchronized void checkCollections() {
    long collections = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      collections += collector.getCollectionCount();
    }
    if (collections == collectionsSeen) {
      return;
    }
    collectionsSeen = collections;
    if (!isOldGenerationFull()) {
      collectionsWithRoom = collections;
    } else if (collections - collectionsWithRoom >= FUTILE_COLLECTIONS) {
      throw new OutOfMemoryError("collecting garbage no longer makes room");
    }
  }

  /** Of the heap's pools, only the old generation supports a usage threshold. */
  private static boolean isOldGenerationFull() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
        return isFull(pool.getCollectionUsage()) && isFull(pool.getUsage());
      }
    }
    return false;
  }

  private static boolean isFull(@Nullable MemoryUsage usage) {
    return usage != null && usage.getMax() > 0 && usage.getUsed() > usage.getMax() * 0.98;
  }
}
