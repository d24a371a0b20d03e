package org.capwright.kernel.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.capwright.kernel.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Shares numbered tasks between the calling thread and the common pool. Unlike a parallel stream it
 * gives each thread its own working space, reports progress on the caller's thread alone, and
 * throws what the lowest task threw, so that no outcome depends on the number of threads.
 */
public final class Workers {
  /** The system property that limits the number of threads. */
  public static final String THREADS = "capwright.threads";

  /** Work on the numbers from one up to, but without, another. */
  public interface RangeTask {
    void run(int from, int to);
  }

  private final int count;
  private final AtomicInteger next = new AtomicInteger();
  private int failedTask = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  private Workers(int count) {
    this.count = count;
  }

  /** Runs the tasks below {@code count}; each thread that takes part gets one worker. */
  public static void run(int count, Supplier<IntConsumer> newWorker, Progress progress) {
    progress.report(0);
    var workers = new Workers(count);
    List<ForkJoinTask<?>> helpers = new ArrayList<>();
    for (int left = count > 1 ? Math.min(count, threads()) : 1; left > 1; left--) {
      helpers.add(0, ForkJoinTask.adapt(() -> workers.work(newWorker, Progress.NONE)).fork());
    }
    workers.work(newWorker, progress);
    helpers.forEach(ForkJoinTask::join);
    workers.rethrow();
  }

  /** Runs a task for each number below {@code count}. */
  public static void forEach(int count, IntConsumer task) {
    run(count, () -> task, Progress.NONE);
  }

  /** Runs tasks that do not depend on each other. */
  public static void runAll(Runnable... tasks) {
    forEach(tasks.length, task -> tasks[task].run());
  }

  /** Cuts the numbers below {@code count} into ranges of the given length. */
  public static void inRanges(int count, int length, RangeTask task) {
    forEach(
        (count + length - 1) / length,
        range -> task.run(range * length, Math.min(count, (range + 1) * length)));
  }

  /** Returns the most threads that take part. */
  public static int threads() {
    return Math.max(1, Integer.getInteger(THREADS, Runtime.getRuntime().availableProcessors()));
  }

  private void work(Supplier<IntConsumer> newWorker, Progress progress) {
    int task = next.getAndIncrement();
    if (task >= count) {
      return;
    }
    try {
      IntConsumer worker = newWorker.get();
      for (; task < count; task = next.getAndIncrement()) {
        progress.report((double) task / count);
        worker.accept(task);
      }
    } catch (RuntimeException | Error thrown) {
      fail(task, thrown);
    }
  }

  private synchronized void fail(int task, Throwable thrown) {
    next.set(count);
    if (task < failedTask) {
      failedTask = task;
      failure = thrown;
    }
  }

  private synchronized void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
