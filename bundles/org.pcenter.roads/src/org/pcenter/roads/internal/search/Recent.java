package org.pcenter.roads.internal.search;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.pcenter.core.Cancellation;

/** Keeps the few values that were used last, while memory allows. Threads may share it. */
public final class Recent<K, V> {
  private static final int WAIT_MILLIS = 100;

  private final int capacity;
  private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

  private static final class Slot<V> {
    final Lock lock = new ReentrantLock();
    SoftReference<V> value = new SoftReference<>(null);
  }

  public Recent(int capacity) {
    this.capacity = capacity;
  }

  /** Returns the key's value. If another thread is making it, this one waits for that. */
  public V get(K key, Supplier<V> maker, Cancellation cancellation) {
    Slot<V> slot = slot(key);
    try {
      while (!slot.lock.tryLock() && !slot.lock.tryLock(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
        cancellation.check();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      V value = slot.value.get();
      if (value == null) {
        value = maker.get();
        slot.value = new SoftReference<>(value);
      }
      return value;
    } finally {
      slot.lock.unlock();
    }
  }

  private synchronized Slot<V> slot(K key) {
    Slot<V> slot = slots.computeIfAbsent(key, any -> new Slot<>());
    if (slots.size() > capacity) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }
}
