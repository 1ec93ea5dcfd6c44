package org.encoderua.server.config;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.encoderua.drivers.core.Section;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A YAML mapping, which knows the line of each key and which keys were asked for. */
final class YamlSection implements Section {
  private final String path;
  private final int line;
  private final Findings findings;
  private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
  private final Set<String> asked = new TreeSet<>();
  private final List<YamlSection> children = new ArrayList<>();
  private boolean malformed;

  YamlSection(String path, int line, @Nullable Node node, Findings findings) {
    this.path = path;
    this.line = line;
    this.findings = findings;
    if (node instanceof MappingNode mapping) {
      mapping.getValue().forEach(this::addEntry);
    } else if (node != null && !isBlank(node)) {
      malformed = true;
      String what = path.isEmpty() ? "the file" : path + ":";
      findings.add(lineOf(node), true, what + " must hold lines of the form `key: value`");
    }
  }

  private void addEntry(NodeTuple entry) {
    int at = lineOf(entry.getKeyNode());
    if (!(entry.getKeyNode() instanceof ScalarNode name)) {
      findings.add(at, true, pathOf("?") + ": a key must be a plain word");
      return;
    }
    String key = Scalars.lower(name.getValue().strip());
    NodeTuple first = entries.putIfAbsent(key, entry);
    if (first != null) {
      int other = lineOf(first.getKeyNode());
      findings.add(at, true, pathOf(key) + ": is also on line " + other + "; keep one");
    }
  }

  @Override
  public Optional<String> text(String key) {
    return node(key).flatMap(node -> scalar(key, node));
  }

  @Override
  public Optional<Long> number(String key, long min, long max) {
    boolean bounded = min != Long.MIN_VALUE;
    return parse(
        key,
        text ->
            Scalars.whole(text)
                .filter(value -> value.bitLength() < 64)
                .map(BigInteger::longValue)
                .filter(value -> value >= min && value <= max),
        "a whole number" + (bounded ? " from " + min + " to " + max : ", as 1000 or 0x3E8"));
  }

  @Override
  public Optional<Double> positive(String key) {
    Optional<Double> value = parse(key, Scalars::positive, "a number above 0, as 250 or 62.5");
    // These are factors, whose products must stay finite and above 0.
    if (value.filter(number -> number < 1e-15 || number > 1e15).isPresent()) {
      error(key, "must be from 1e-15 to 1e15");
      return Optional.empty();
    }
    return value;
  }

  @Override
  public Optional<Boolean> flag(String key) {
    return parse(key, Scalars::flag, "true or false");
  }

  @Override
  public Optional<Duration> duration(String key, Duration min, Duration max) {
    return parse(
        key,
        text ->
            Scalars.duration(text)
                .filter(value -> value.compareTo(min) >= 0 && value.compareTo(max) <= 0),
        "a time with its unit, from " + inWords(min) + " to " + inWords(max));
  }

  private static String inWords(Duration limit) {
    if (limit.toHours() > 0 && limit.equals(Duration.ofHours(limit.toHours()))) {
      return limit.toHoursPart() == 0 ? limit.toDays() + "d" : limit.toHours() + "h";
    }
    return limit.toSeconds() > 0 && limit.toMillisPart() == 0
        ? limit.toSeconds() + "s"
        : limit.toMillis() + "ms";
  }

  @Override
  public <T> Optional<T> choice(String key, Map<String, T> options) {
    return parse(
        key,
        text -> Optional.ofNullable(options.get(Scalars.lower(text))),
        (options.size() > 1 ? "one of " : "") + String.join(", ", new TreeSet<>(options.keySet())));
  }

  @Override
  public List<String> texts(String key) {
    return items(key).stream().flatMap(item -> scalar(key, item).stream()).toList();
  }

  @Override
  public Section section(String key) {
    return child(pathOf(key), lineOfKey(key), node(key).orElse(null));
  }

  @Override
  public List<Section> sections(String key) {
    if (node(key).filter(MappingNode.class::isInstance).isPresent()) {
      error(key, "must be a list; begin each item with a dash");
      return List.of();
    }
    List<Section> sections = new ArrayList<>();
    for (Node item : items(key)) {
      sections.add(child(pathOf(key) + "[" + sections.size() + "]", lineOf(item), item));
    }
    return sections;
  }

  @Override
  public List<String> keys() {
    asked.addAll(entries.keySet());
    return List.copyOf(entries.keySet());
  }

  @Override
  public void require(String key, String example) {
    if (!entries.containsKey(key) && !malformed) {
      error(key, "is missing; add it, as in `" + key + ": " + example + "`");
    }
  }

  @Override
  public void claim(String key, String value) {
    findings
        .claim(path.replaceAll("\\[\\d+]", "") + "." + key + "=" + value, lineOfKey(key))
        .ifPresent(other -> error(key, "is also used on line " + other + "; give each its own"));
  }

  @Override
  public void error(String key, String message) {
    findings.add(lineOfKey(key), true, pathOf(key) + ": " + message);
  }

  @Override
  public void warning(String key, String message) {
    findings.add(lineOfKey(key), false, pathOf(key) + ": " + message);
  }

  /** Reports the keys that nobody asked for, here and below. */
  void reportUnknownKeys() {
    for (String key : entries.keySet()) {
      if (!asked.contains(key)) {
        String remedy =
            asked.stream()
                .filter(known -> letters(known).equals(letters(key)))
                .findFirst()
                .map(known -> "did you mean " + known + "?")
                .orElse("the keys here are " + String.join(", ", asked));
        error(key, "is unknown; " + remedy);
      }
    }
    children.forEach(YamlSection::reportUnknownKeys);
  }

  /** The same for keys that differ in punctuation, or in doubled or swapped letters. */
  private static Set<Integer> letters(String key) {
    return key.chars().filter(Character::isLetter).boxed().collect(Collectors.toSet());
  }

  private <T> Optional<T> parse(String key, Function<String, Optional<T>> parser, String wanted) {
    Optional<String> text = text(key);
    Optional<T> value = text.flatMap(parser);
    if (text.isPresent() && value.isEmpty()) {
      error(key, "\"" + text.get() + "\" will not do; write " + wanted);
    }
    return value;
  }

  private Optional<Node> node(String key) {
    asked.add(key);
    return Optional.ofNullable(entries.get(key)).map(NodeTuple::getValueNode);
  }

  private Optional<String> scalar(String key, Node node) {
    if (node instanceof ScalarNode scalar && !isBlank(node)) {
      return Optional.of(scalar.getValue().strip());
    }
    error(key, isBlank(node) ? "has no value; give one, or remove it" : "must be a single value");
    return Optional.empty();
  }

  private List<Node> items(String key) {
    return node(key)
        .filter(node -> !isBlank(node))
        .map(node -> node instanceof SequenceNode list ? list.getValue() : List.of(node))
        .orElse(List.of());
  }

  private YamlSection child(String childPath, int childLine, @Nullable Node node) {
    YamlSection child = new YamlSection(childPath, childLine, node, findings);
    children.add(child);
    return child;
  }

  private String pathOf(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private int lineOfKey(String key) {
    NodeTuple entry = entries.get(key);
    return entry == null ? line : lineOf(entry.getKeyNode());
  }

  private static int lineOf(Node node) {
    return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
  }

  private static boolean isBlank(Node node) {
    return node instanceof ScalarNode scalar
        && (scalar.getValue().isBlank()
            || (scalar.isPlain() && scalar.getValue().matches("(?i)~|null")));
  }
}
