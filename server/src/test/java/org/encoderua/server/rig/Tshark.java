package org.encoderua.server.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Wireshark's reading of a capture. */
public final class Tshark {
  private Tshark() {}

  /** The fields of each frame that passes the filter. Repeats of one are parted by commas. */
  public static List<List<String>> fields(Path capture, String filter, String... fields)
      throws IOException, InterruptedException {
    Needs.tool("tshark");
    List<String> command =
        new ArrayList<>(List.of("tshark", "-nr", capture.toString(), "-Y", filter, "-T", "fields"));
    Stream.of(fields).forEach(field -> command.addAll(List.of("-e", field)));
    Process tshark =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<List<String>> rows =
        tshark.inputReader().lines().map(row -> List.of(row.split("\t", -1))).toList();
    assertThat(tshark.waitFor()).as("the exit status of tshark").isZero();
    return rows;
  }
}
