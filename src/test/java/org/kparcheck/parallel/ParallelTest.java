package org.kparcheck.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void nestedTasksEachRunOnce(int threads) {
    AtomicIntegerArray runs = new AtomicIntegerArray(100);
    Parallel.forEach(
        10, threads, i -> Parallel.forEach(10, threads, j -> runs.incrementAndGet(10 * i + j)));
    assertTrue(IntStream.range(0, 100).allMatch(i -> runs.get(i) == 1), runs::toString);
  }

  @Test
  void theStackIsDeepEvenOnOneThread() {
    int[] reached = new int[1];
    Parallel.forEach(1, 1, i -> reached[0] = depth(500_000));
    assertEquals(500_000, reached[0]);
  }

  private static int depth(int levels) {
    return levels == 0 ? 0 : 1 + depth(levels - 1);
  }

  @Test
  void theCallerGetsWhatATaskThrewAndNoMoreAreStarted() {
    AtomicInteger started = new AtomicInteger();
    IntConsumer task =
        i -> {
          started.incrementAndGet();
          throw new OutOfMemoryError();
        };
    assertThrows(OutOfMemoryError.class, () -> Parallel.forEach(100, 2, task));
    assertTrue(started.get() <= 2);
  }

  @Test
  void anInterruptIsKeptButDoesNotEndTheWait() {
    AtomicInteger done = new AtomicInteger();
    Thread.currentThread().interrupt();
    Parallel.forEach(1000, 2, i -> done.incrementAndGet());
    assertTrue(Thread.interrupted());
    assertEquals(1000, done.get());
  }
}
