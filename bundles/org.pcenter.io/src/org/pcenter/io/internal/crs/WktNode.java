package org.pcenter.io.internal.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code KEYWORD[...]} of well-known text. Malformed text is an IllegalArgumentException. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final int DEEPEST = 32;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<keyword>\\w++)\\s*+[\\[(]|(?<end>[])])|\"(?<text>(?:[^\"]++|\"\")*+)\"|[^\\s,\\[\\]()\"]++");

  /** Returns the first element of a text. ESRI's compound systems put the height after it. */
  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < DEEPEST; ) {
      if (token.group("keyword") != null) {
        String keyword = token.group("keyword").toUpperCase(Locale.ROOT);
        open.push(new WktNode(keyword, new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (token.group("end") == null) {
        open.element()
            .values
            .add(token.group("text") == null ? token.group() : token.group("text"));
      } else if (open.size() == 1) {
        return open.pop();
      } else {
        WktNode done = open.pop();
        open.element().children.add(done);
      }
    }
    throw new IllegalArgumentException("not well-known text");
  }

  boolean is(String... keywords) {
    return Arrays.asList(keywords).contains(keyword);
  }

  List<WktNode> all(String... keywords) {
    return children.stream().filter(child -> child.is(keywords)).toList();
  }

  Optional<WktNode> find(String... keywords) {
    return all(keywords).stream().findFirst();
  }

  WktNode get(String... keywords) {
    return find(keywords).orElseThrow(() -> new IllegalArgumentException("no " + keywords[0]));
  }

  String name() {
    return text(0);
  }

  String text(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index) {
    return Names.finite(text(index));
  }

  /** Returns the size, in metres or radians, of the unit that this element or its axes name. */
  Optional<Double> unit() {
    return find("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT")
        .map(unit -> unit.number(1))
        .or(() -> find("AXIS").flatMap(WktNode::unit));
  }

  /** Returns this element's own code, such as EPSG:27700. */
  Optional<String> code() {
    return find("AUTHORITY", "ID").map(id -> id.name().toUpperCase(Locale.ROOT) + ":" + id.text(1));
  }
}
