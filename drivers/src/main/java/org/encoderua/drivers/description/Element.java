package org.encoderua.drivers.description;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** An XML element, with those below it that are of use. Names match in any letter case. */
record Element(
    int line, String name, Map<String, String> attributes, String text, List<Element> children) {

  /** How many elements it has at any depth, with itself. */
  int size() {
    return 1 + children.stream().mapToInt(Element::size).sum();
  }

  boolean is(String other) {
    return name.equalsIgnoreCase(other);
  }

  /** All elements at the end of a path. */
  List<Element> all(String... path) {
    List<Element> found = List.of(this);
    for (String step : path) {
      found =
          found.stream()
              .flatMap(each -> each.children.stream())
              .filter(each -> each.is(step))
              .toList();
    }
    return found;
  }

  Optional<Element> first(String... path) {
    return all(path).stream().findFirst();
  }

  Element require(String child) throws Fault {
    return first(child).orElseThrow(() -> lacks("<" + child + ">"));
  }

  String textOf(String... path) {
    return first(path).map(Element::text).orElse("");
  }

  /** Empty if it is absent. */
  String attribute(String key) {
    return attributes.getOrDefault(key.toLowerCase(Locale.ROOT), "");
  }

  long number(long most) throws Fault {
    return Numbers.require(Numbers.parse(text), line, "<" + name + ">", text, most);
  }

  long number(String key, long most) throws Fault {
    String given = attribute(key);
    if (given.isEmpty()) {
      throw lacks(key);
    }
    return Numbers.require(Numbers.parse(given), line, key, given, most);
  }

  long number(String key, long most, long ifAbsent) throws Fault {
    return attribute(key).isEmpty() ? ifAbsent : number(key, most);
  }

  private Fault lacks(String what) {
    return new Fault(line, "<%s> has no %s; add it, or get the file anew".formatted(name, what));
  }
}
