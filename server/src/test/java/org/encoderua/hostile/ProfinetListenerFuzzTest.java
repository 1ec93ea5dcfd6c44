package org.encoderua.hostile;

import java.util.ArrayList;
import java.util.List;
import org.encoderua.drivers.link.capture.Packet;

class ProfinetListenerFuzzTest extends EthernetListenerTarget {
  @Override
  String type() {
    return "profinet";
  }

  @Override
  List<String> configurations() {
    return List.of(
        "station: enc",
        "mac: '02:b0:00:00:00:07', telegram: 83, input-offset: 5, output-offset: 6, shift: 0,"
            + " counts-per-revolution: 1024, total-range: 4194304",
        "ip: 192.0.2.10");
  }

  @Override
  protected List<byte[]> seeds() throws Exception {
    List<byte[]> seeds = new ArrayList<>(seedsOf("profinet-t83", 4));
    seeds.addAll(seedsOf("profinet-t100", 4));
    List<Packet> all = Seeds.traffic("profinet-t83");
    seeds.add(script(1, "", all.subList(all.size() - 30, all.size())));
    return seeds;
  }
}
