package org.kparcheck.archive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Flaw.Kind;
import org.kparcheck.archive.Packed.Inflation;
import org.kparcheck.parallel.Parallel;

/**
 * Inflates the entries within the limits.
 *
 * <p>Declared sizes only plan the work. Entries that declare a size within the limits are inflated
 * side by side, each stopped at that size. The others, and any that had more to give, are then
 * counted one after another. So limits are judged on real bytes, and never by which thread came
 * first.
 */
final class Unpacker {
  /** Below this, starting a thread costs more than it saves. */
  private static final long BYTES_PER_THREAD = 64 << 10;

  private static final long SLOW_SET_UP = 16 << 10;
  private static final byte[] NOTHING = new byte[0];

  private final List<Slot> slots = new ArrayList<>();
  private final List<Slot> planned = new ArrayList<>();
  private final long totalLimit;

  /** The heap that contents may keep; beyond it, an entry is inflated again when it is needed. */
  private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 4);

  private static final class Slot {
    final Packed packed;
    @Nullable Inflation inflation;
    @Nullable Content content;
    @Nullable Flaw flaw;

    Slot(Packed packed) {
      this.packed = packed;
    }
  }

  private Unpacker(List<Packed> items) {
    long compressed = 0;
    for (Packed item : items) {
      slots.add(new Slot(item));
      compressed += item.canInflate() ? item.header.compressedSize : 0;
    }
    totalLimit = limit(compressed, Limits.TOTAL_BYTES);
  }

  static List<Entry> unpack(List<Packed> items, int threads, List<Flaw> flaws) {
    rationSlowMethods(items);
    Unpacker unpacker = new Unpacker(items);
    unpacker.inflatePlanned(threads);
    Flaw total = unpacker.countTheRest();
    List<Entry> entries = new ArrayList<>(items.size());
    for (Slot slot : unpacker.slots) {
      entries.add(new Entry(slot.packed.header.name, slot.packed.header, slot.content));
      if (slot.flaw != null) {
        flaws.add(slot.flaw);
      }
    }
    if (total != null) {
      flaws.add(total);
    }
    return entries;
  }

  /** Each costs at least {@code SLOW_SET_UP}, for the tables that bzip2 allocates. */
  private static void rationSlowMethods(List<Packed> items) {
    long cost = 0;
    for (Packed item : items) {
      cost += item.isSlow() ? SLOW_SET_UP + item.header.size + item.header.compressedSize : 0;
    }
    for (Packed item : items) {
      if (item.isSlow() && cost > Limits.SLOW_METHOD_BYTES) {
        item.leaveUnread();
      }
    }
  }

  /** The most that so many compressed bytes may inflate to. */
  private static long limit(long compressed, long absolute) {
    return Math.min(absolute, Math.max(Limits.RATIO_FREE_BYTES - 1, compressed * Limits.RATIO));
  }

  private static long limit(Slot slot) {
    return limit(slot.packed.header.compressedSize, Limits.ENTRY_BYTES);
  }

  private void inflatePlanned(int threads) {
    long declared = 0;
    long largest = 1;
    for (Slot slot : slots) {
      if (slot.packed.canInflate() && slot.packed.header.size <= limit(slot)) {
        planned.add(slot);
        declared += slot.packed.header.size;
        largest = Math.max(largest, slot.packed.header.size);
      }
    }
    if (declared > totalLimit) {
      planOnlyTheSmallest();
    }
    long worthwhile = Math.min(declared / BYTES_PER_THREAD, room.get() / largest);
    Parallel.forEach(
        planned.size(),
        (int) Math.max(1, Math.min(threads, worthwhile)),
        i -> fill(planned.get(i)));
  }

  /** The archive is a bomb or is corrupt; its metadata and ordinary files still get checked. */
  private void planOnlyTheSmallest() {
    planned.sort(Comparator.comparingLong(slot -> slot.packed.header.size));
    int count = 0;
    long sum = 0;
    while (count < planned.size()) {
      sum += planned.get(count).packed.header.size;
      if (sum >= Limits.RATIO_FREE_BYTES) {
        break;
      }
      count++;
    }
    planned.subList(count, planned.size()).clear();
  }

  private void fill(Slot slot) {
    byte[] bytes = new byte[(int) slot.packed.header.size];
    Inflation inflation = slot.packed.inflate(bytes, bytes.length);
    slot.inflation = inflation;
    slot.flaw = inflation.flaw();
    if (inflation.isWhole()) {
      boolean keep = room.addAndGet(-bytes.length) >= 0;
      if (!keep) {
        room.addAndGet(bytes.length);
      }
      Content content = new Content(bytes, keep ? null : slot.packed);
      content.sha256(); // The checksum rule needs it, and would compute it on one thread.
      slot.content = content;
    }
  }

  /** Gives the flaw of the archive as a whole, if it has one. */
  private @Nullable Flaw countTheRest() {
    long total = 0;
    List<Slot> rest = new ArrayList<>();
    for (Slot slot : slots) {
      if (slot.inflation != null && !slot.inflation.stopped()) {
        total += slot.inflation.size();
      } else if (slot.inflation != null && slot.packed.isSlow()) {
        slot.flaw =
            new Flaw(
                Kind.CORRUPT, slot.packed.header.name, "inflates to more than its header says");
      } else if (slot.packed.canInflate()) {
        rest.add(slot);
      }
    }
    List<Slot> sound = new ArrayList<>();
    boolean explained = false;
    for (Slot slot : rest) {
      if (total > totalLimit) {
        return totalFlaw();
      }
      Inflation inflation = slot.packed.inflate(NOTHING, limit(slot));
      total += inflation.size();
      explained = inflation.stopped();
      slot.flaw = inflation.stopped() ? entryFlaw(slot) : inflation.flaw();
      if (inflation.isWhole()) {
        sound.add(slot);
      }
    }
    if (total > totalLimit) {
      return explained ? null : totalFlaw();
    }
    for (Slot slot : sound) {
      fill(slot);
    }
    return null;
  }

  private static Flaw entryFlaw(Slot slot) {
    String detail =
        limit(slot) == Limits.ENTRY_BYTES
            ? "inflates past the limit of " + Limits.ENTRY_BYTES / Limits.MIB + " MiB for one entry"
            : "inflates " + pastTheRatio();
    return new Flaw(Kind.BOMB, slot.packed.header.name, detail);
  }

  private Flaw totalFlaw() {
    String detail = totalLimit == Limits.TOTAL_BYTES ? "past the limit of 1 GiB" : pastTheRatio();
    return new Flaw(Kind.BOMB, null, "the entries together inflate " + detail);
  }

  private static String pastTheRatio() {
    return "past the limit of " + Limits.RATIO + " to 1";
  }
}
