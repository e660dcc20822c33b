package org.kparcheck.parallel;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on threads whose stacks are deep enough for the model checker. */
public final class Parallel {
  /** Address space that is only reserved: a page costs memory once the stack reaches it. */
  private static final long STACK_BYTES = 512L << 20;

  private Parallel() {}

  /**
   * Runs the task for 0 to {@code count - 1} and waits. After a task throws, no more are started,
   * and the caller gets what it threw. Each call has its own pool, so a task may call this too.
   */
  public static void forEach(int count, int threads, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            next.set(count);
            failure.compareAndSet(null, e);
          }
        };
    run(worker, Math.min(count, threads));
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** The calling thread is one of the workers, if its own stack is deep. */
  private static void run(Runnable worker, int workers) {
    boolean callerWorks = Thread.currentThread() instanceof DeepThread;
    int helpers = workers - (callerWorks ? 1 : 0);
    if (helpers <= 0) {
      worker.run();
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(helpers, DeepThread::new);
    try {
      for (int i = 0; i < helpers; i++) {
        pool.execute(worker);
      }
      if (callerWorks) {
        worker.run();
      }
    } finally {
      pool.shutdown();
      await(pool);
    }
  }

  /** The tasks write to the caller's arrays, so an interrupt must not end the wait. */
  private static void await(ExecutorService pool) {
    boolean interrupted = false;
    boolean done = false;
    while (!done) {
      try {
        done = pool.awaitTermination(1, TimeUnit.DAYS);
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
}
