package org.encoderua.drivers.description;

import java.util.List;

class GsdmlFuzzTest extends DescriptionTarget {
  @Override
  protected List<byte[]> seeds() throws Exception {
    return List.of(sample("gsdml.xml"));
  }

  @Override
  protected List<String> publicFiles() {
    return List.of("profinet/GSDML-V2.43-SIEMENS-SIMOCODEproVPN-20220817.xml");
  }
}
