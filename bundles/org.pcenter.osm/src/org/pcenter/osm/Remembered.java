package org.pcenter.osm;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What was read from extracts, kept while there is memory to spare. */
final class Remembered<T> {
  private final Map<String, SoftReference<T>> values = new ConcurrentHashMap<>();

  T get(String key, Supplier<T> reading) {
    T value = Optional.ofNullable(values.get(key)).map(SoftReference::get).orElseGet(reading);
    values.put(key, new SoftReference<>(value));
    return value;
  }
}
