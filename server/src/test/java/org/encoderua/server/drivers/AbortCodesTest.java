package org.encoderua.server.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.encoderua.drivers.sdo.AbortCode;
import org.encoderua.server.rig.Needs;
import org.junit.jupiter.api.Test;

class AbortCodesTest {
  @Test
  void areExactlyThoseThatTsharkKnows() throws Exception {
    Needs.tool("tshark");
    Process tshark = new ProcessBuilder("tshark", "-G", "values").redirectErrorStream(true).start();
    List<Integer> known =
        tshark
            .inputReader()
            .lines()
            .filter(line -> line.startsWith("V\tcanopen.sdo.abort_code\t"))
            .map(line -> Integer.decode(line.split("\t")[2]))
            .toList();
    assertThat(AbortCode.values())
        .extracting(AbortCode::code)
        .containsExactlyInAnyOrderElementsOf(known);
  }
}
