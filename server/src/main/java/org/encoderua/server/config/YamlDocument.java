package org.encoderua.server.config;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Parses YAML into sections, with the line of any fault in its syntax. */
final class YamlDocument {
  private static final String REMEDY = "; check indentation, colons, quotes and brackets";

  /** In characters, with each alias written out. */
  private static final long MOST_WEIGHT = 4 << 20;

  private static final int WEIGHT_OF_NODE = 32;

  private YamlDocument() {}

  static YamlSection parse(String text, Findings findings) throws ConfigException {
    try {
      // Text copied from a page or a document brings spaces that only look like spaces.
      String plain = text.replace('\u00A0', ' ').replaceAll("(?m)(?<![ \\t])[ \\t]++$", "");
      Node root = new Compose(LoadSettings.builder().build()).composeString(plain).orElse(null);
      if (root == null || isModest(root)) {
        return new YamlSection("", 1, root, findings);
      }
      findings.add(1, true, "the file has too many values, with each alias written out; use fewer");
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
      findings.add(line, true, "this is not YAML: " + e.getProblem() + REMEDY);
    } catch (ReaderException e) {
      String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
      findings.add(
          (int) before.chars().filter(character -> character == '\n').count() + 1,
          true,
          "character U+%04X is not allowed; save the file as plain text"
              .formatted(e.getCodePoint()));
    } catch (YamlEngineException e) {
      findings.add(1, true, "this is not YAML: " + e.getMessage());
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      // The library's scanner fails in this way on escapes that name no character.
      findings.add(1, true, "this is not YAML; check each backslash between double quotes");
    } catch (StackOverflowError e) {
      findings.add(1, true, "the file is nested too deeply" + REMEDY);
    }
    throw findings.asException();
  }

  /** Aliases of aliases multiply the work of every reader, and one may even contain itself. */
  private static boolean isModest(Node root) {
    Deque<Node> open = new ArrayDeque<>(List.of(root));
    long weight = 0;
    while (!open.isEmpty() && weight + (long) WEIGHT_OF_NODE * open.size() <= MOST_WEIGHT) {
      Node node = open.pop();
      weight += WEIGHT_OF_NODE;
      if (node instanceof ScalarNode scalar) {
        weight += scalar.getValue().length();
      } else if (node instanceof SequenceNode list) {
        open.addAll(list.getValue());
      } else if (node instanceof MappingNode mapping) {
        for (NodeTuple entry : mapping.getValue()) {
          open.add(entry.getKeyNode());
          open.add(entry.getValueNode());
        }
      }
    }
    return open.isEmpty();
  }
}
