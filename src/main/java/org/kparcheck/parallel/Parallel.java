package org.kparcheck.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on threads whose stacks are deep enough for the model checker. */
public final class Parallel {
  /** Address space that is only reserved: a page costs memory once the stack reaches it. */
  private static final long STACK_BYTES = 512L << 20;

  private Parallel() {}

  /**
   * Runs the task for 0 to {@code count - 1} and waits. After a task throws, no more are started,
   * and the caller gets what it threw.
   */
  public static void forEach(int count, int threads, IntConsumer task) {
    Work work = new Work(count, task);
    boolean callerWorks = Thread.currentThread() instanceof DeepThread;
    int wanted = Math.min(count, threads) - (callerWorks ? 1 : 0);
    Thread[] helpers = new Thread[Math.max(0, wanted)];
    for (int i = 0; i < helpers.length; i++) {
      helpers[i] = new DeepThread(work);
      helpers[i].start();
    }
    if (callerWorks) {
      work.run();
    }
    for (Thread helper : helpers) {
      await(helper);
    }
    Throwable failure = work.failure;
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class DeepThread extends Thread {
    DeepThread(Runnable work) {
      super(null, work, "kpar-check", STACK_BYTES);
      setDaemon(true);
    }
  }

  private static final class Work implements Runnable {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Work(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    @Override
    public void run() {
      try {
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
          task.accept(i);
        }
      } catch (RuntimeException | Error e) {
        next.set(count);
        failure = e;
      }
    }
  }
}
