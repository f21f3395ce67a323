package horseshoe.hydro2d.simd;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that each do their part of a task and then wait for the next. The caller is member 0.
 *
 * <p>A step on many cores takes under a millisecond, and waking a sleeping thread takes a tenth of
 * that, so a member spins briefly before it sleeps. The JDK's barriers sleep almost at once.
 */
final class Team implements AutoCloseable {
  private static final long SPIN_NANOS = 300_000;

  private final Thread[] helpers;
  private final long spinNanos;
  private final AtomicInteger round = new AtomicInteger();
  private final AtomicInteger working = new AtomicInteger();
  private volatile IntConsumer task = member -> {};
  private volatile Thread caller = Thread.currentThread();
  private volatile @Nullable Throwable failure;
  private volatile boolean closed;

  Team(int size) {
    // With more threads than cores, one that spins holds up one that has work.
    spinNanos = size <= Runtime.getRuntime().availableProcessors() ? SPIN_NANOS : 0;
    helpers = new Thread[size - 1];
    for (int index = 0; index < helpers.length; index++) {
      int member = index + 1;
      helpers[index] =
          Thread.ofPlatform().daemon().name("simd-" + member).start(() -> serve(member));
    }
  }

  /** Gives every member's number to the task, each on its own thread, and waits for them all. */
  void run(IntConsumer next) {
    task = next;
    caller = Thread.currentThread();
    working.set(helpers.length);
    release();
    attempt(0);
    await(working, 0);
    if (failure != null) {
      throw new IllegalStateException("a solver thread failed", failure);
    }
  }

  private void release() {
    round.incrementAndGet();
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  private void serve(int member) {
    for (int next = 1; ; next++) {
      await(round, next);
      if (closed) {
        return;
      }
      attempt(member);
      if (working.decrementAndGet() == 0) {
        LockSupport.unpark(caller);
      }
    }
  }

  private void attempt(int member) {
    try {
      task.accept(member);
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
  }

  private void await(AtomicInteger counter, int value) {
    long start = System.nanoTime();
    while (counter.get() != value) {
      if (System.nanoTime() - start < spinNanos) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      release();
    }
  }
}
