package org.encoderua.server.config;

import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Parses YAML into sections, with the line of any fault in its syntax. */
final class YamlDocument {
  private static final String REMEDY = "; check indentation, colons, quotes and brackets";

  private YamlDocument() {}

  static YamlSection parse(String text, Findings findings) throws ConfigException {
    try {
      // Text copied from a page or a document brings spaces that only look like spaces.
      String plain = text.replace('\u00A0', ' ').replaceAll("(?m)[ \\t]++$", "");
      Node root = new Compose(LoadSettings.builder().build()).composeString(plain).orElse(null);
      return new YamlSection("", 1, root, findings);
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
    } catch (StackOverflowError e) {
      findings.add(1, true, "the file is nested too deeply" + REMEDY);
    }
    throw findings.asException();
  }
}
