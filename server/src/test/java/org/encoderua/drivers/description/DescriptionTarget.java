package org.encoderua.drivers.description;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.PropertyDefaults;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Summary;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.hostile.PublicFileTarget;
import org.encoderua.hostile.Seeds;

/** What is accepted has printable names, entries of their own, and fields within their records. */
@PropertyDefaults(tries = 150)
abstract class DescriptionTarget extends PublicFileTarget {
  static byte[] sample(String name) throws Exception {
    return Files.readAllBytes(Seeds.resource("server/description/" + name));
  }

  /** A compact array makes 254 entries of a few bytes. */
  @Override
  protected long allowance(byte[] input) {
    return (64L << 20) + 4000L * input.length;
  }

  @Override
  protected final boolean run(byte[] input) throws IOException {
    Path path = file("description", input);
    DescriptionFile file;
    try {
      file = DescriptionFiles.read(path);
    } catch (IOException e) {
      assertPrintable(e.getMessage());
      return false;
    }
    Summary summary = file.summary();
    assertPrintable(summary.facts() + " " + summary.warnings());
    for (Summary.Part part : summary.parts()) {
      assertPrintable(
          part.name()
              + part.facts()
              + part.entries().stream()
                  .map(each -> each.parameter() + each.parameter().groupName() + each.value())
                  .toList());
    }
    if (file instanceof DictionaryFile dictionary) {
      dictionary
          .devices()
          .forEach(
              device ->
                  device
                      .entries()
                      .forEach(
                          (address, entry) ->
                              assertThat(Address.parse(entry.parameter().id())).contains(address)));
    } else if (file instanceof Gsdml gsdml) {
      gsdml.modules().stream()
          .flatMap(module -> module.submodules().stream())
          .flatMap(submodule -> submodule.fields().stream())
          .distinct()
          .forEach(DescriptionTarget::useField);
    }
    return true;
  }

  private static void useField(RecordField field) {
    byte[] record = new byte[field.length()];
    assertThat(field.read(record)).isNotNull();
    if (field.parameter().access() == Parameter.Access.WRITE && field.objection(1).isEmpty()) {
      field.write(record, 1);
      assertThat(field.number(record)).isEqualTo(1);
    }
  }
}
