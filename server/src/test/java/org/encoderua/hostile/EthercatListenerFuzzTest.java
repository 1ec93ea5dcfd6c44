package org.encoderua.hostile;

import java.util.ArrayList;
import java.util.List;
import org.encoderua.drivers.link.capture.Packet;

class EthercatListenerFuzzTest extends EthernetListenerTarget {
  @Override
  String type() {
    return "ethercat";
  }

  @Override
  List<String> configurations() {
    return List.of(
        "position: 0",
        "position: 0, family: baumer-eax580, pdo: 1A04, logical-address: 0x0E000000,"
            + " counts-per-revolution: 8192, total-range: 536870912",
        "alias: 12");
  }

  @Override
  protected List<byte[]> seeds() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    for (String device : List.of("ac58", "eal580", "generic")) {
      seeds.addAll(seedsOf("ethercat-" + device, 12));
    }
    List<Packet> all = Seeds.traffic("ethercat-eal580");
    seeds.add(script(1, "", all.subList(all.size() - 40, all.size() - 12)));
    return seeds;
  }
}
