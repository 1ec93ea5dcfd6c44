package org.encoderua.drivers.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostileDescriptionTest {
  @TempDir Path directory;

  private DescriptionFile read(String text) throws IOException {
    return DescriptionFiles.read(Files.writeString(directory.resolve("file"), text));
  }

  @Test
  void aDoctypeWithAForbiddenCharacterIsRefused() {
    assertThatThrownBy(() -> read("\n<!DOCTYPE a [\1]><a/>"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("line 2: the XML is broken");
  }

  @Test
  void aNameThatIsRepeatedDoesNotGrow() {
    Names names = new Names();
    List<String> all = Stream.generate(() -> names.unique("Field", "R1.0")).limit(300).toList();
    assertThat(all).startsWith("Field", "Field R1.0", "Field R1.0 2").endsWith("Field R1.0 299");
  }

  @Test
  void aHugeTypeIsRefusedBeforeEachObjectLooksThroughIt() {
    assertThatThrownBy(
            () ->
                read(
                    "<EtherCATInfo><Descriptions><Devices><Device><Type"
                        + " ProductCode='1'/><Profile><Dictionary><DataTypes><DataType>"
                        + "<Name/>".repeat(5000)
                        + "</DataType></DataTypes></Dictionary></Profile></Device></Devices></Descriptions></EtherCATInfo>"))
        .hasMessageContaining("line 1: a type has over 5000 elements");
  }
}
