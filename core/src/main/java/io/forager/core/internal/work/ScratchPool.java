package io.forager.core.internal.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/**
 * Lends reusable work space to whichever thread needs it. A borrower must reset what it reads, so
 * that no result depends on what an earlier borrower did.
 */
public final class ScratchPool<T> {
  private final Supplier<T> factory;
  private final Deque<T> idle = new ArrayDeque<>();

  /** Makes work space on demand, so there is at most one for each working thread. */
  public ScratchPool(Supplier<T> factory) {
    this.factory = factory;
  }

  /** Lends work space until it is given back. */
  public T borrow() {
    T scratch;
    synchronized (idle) {
      scratch = idle.pollLast();
    }
    return scratch != null ? scratch : factory.get();
  }

  /** Takes work space back. */
  public void giveBack(T scratch) {
    synchronized (idle) {
      idle.addLast(scratch);
    }
  }
}
