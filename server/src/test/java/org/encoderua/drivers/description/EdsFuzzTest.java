package org.encoderua.drivers.description;

import static org.encoderua.hostile.Seeds.text;

import java.nio.charset.StandardCharsets;
import java.util.List;

class EdsFuzzTest extends DescriptionTarget {
  @Override
  protected List<byte[]> seeds() throws Exception {
    String dcf =
        """
        [DeviceComissioning]
        NodeID=0x0A
        Baudrate=500
        [MandatoryObjects]
        1=0x1000
        [1014]
        DataType=7
        AccessType=rww ; a remark
        ParameterValue=$NODEID+0200
        [2000]
        ParameterName=Cams
        CompactSubObj=3
        DataType=6h
        AccessType=const
        [2000Name]
        1=First
        [2000Value]
        2=-5
        """;
    return List.of(sample("encoder.eds"), text(dcf), dcf.getBytes(StandardCharsets.UTF_16LE));
  }

  @Override
  protected List<String> publicFiles() {
    return List.of(
        "canopen/lely_simple.eds",
        "canopen/pycanopen_datatypes.eds",
        "canopen/pycanopen_sample.eds");
  }
}
