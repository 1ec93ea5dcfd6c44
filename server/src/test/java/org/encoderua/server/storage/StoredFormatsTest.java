package org.encoderua.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.encoderua.server.rig.Eventually.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.encoderua.server.rig.ServerRig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredFormatsTest extends ServerRig {
  /** Format 1, of an AC58 that has not been preset. */
  private static final String ENCODER =
      """
      format=1
      family=hengstler-ac58
      entries=6004/UINT32
      reference=serial number 58000001, 8192 of 33554432 counts cw, shift 0, offset 0
      application-tag=Hubwerk S\\u00FCd
      """;

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), content);
  }

  @Test
  void whatFormatOneRemembersOfAnEncoderStillMeansTheSame() throws Exception {
    write("data/encoders/E.properties", ENCODER);
    online("");
    eventually(() -> assertThat(client.value("E.DeviceHealth")).isEqualTo(0));
    assertThat(client.value("E.Channel.ApplicationTag")).isEqualTo("Hubwerk Süd");
  }

  @ParameterizedTest
  @CsvSource({
    "data/encoders/E.properties, format=2",
    "certs/format, encoder-ua-certs 2",
    "data/users, encoder-ua-users 2"
  })
  void aNewerFormatIsRefusedAndLeftAlone(String name, String content) throws Exception {
    Path file = write(name, content);
    assertThatThrownBy(() -> online(""))
        .isInstanceOf(StorageException.class)
        .hasMessageContaining("newer encoder-ua");
    assertThat(file).hasContent(content);
  }

  @Test
  void aDamagedKeyIsNotReplaced() throws Exception {
    Path file = write("certs/own/server.pem", "damaged");
    assertThatThrownBy(() -> online("")).hasMessageContaining("server.pem holds no certificate");
    assertThat(file).hasContent("damaged");
  }

  @Test
  void aDataDirectoryThatCannotBeMadeIsNamed() throws Exception {
    write("data", "a file");
    assertThatThrownBy(() -> online("")).hasMessageContaining("data is not a directory");
  }
}
