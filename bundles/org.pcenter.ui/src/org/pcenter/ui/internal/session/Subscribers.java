package org.pcenter.ui.internal.session;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pcenter.ui.internal.session.Session.Topic;

/** Who listens to which of a session's topics. */
final class Subscribers {
  private final Map<Topic, List<Runnable>> listeners = new EnumMap<>(Topic.class);

  void add(Topic topic, Runnable listener) {
    listeners.computeIfAbsent(topic, any -> new ArrayList<>()).add(listener);
  }

  void fire(Topic topic) {
    List.copyOf(listeners.getOrDefault(topic, List.of())).forEach(Runnable::run);
  }

  /**
   * Makes a part, and runs the listeners that it adds to the topics that have something to tell.
   */
  <T> T join(Supplier<T> maker, Predicate<Topic> hasState) {
    Map<Topic, Integer> earlier = new EnumMap<>(Topic.class);
    listeners.forEach((topic, list) -> earlier.put(topic, list.size()));
    T part = maker.get();
    listeners.forEach(
        (topic, list) -> {
          if (hasState.test(topic)) {
            List.copyOf(list.subList(earlier.getOrDefault(topic, 0), list.size()))
                .forEach(Runnable::run);
          }
        });
    return part;
  }
}
