package org.encoderua.drivers.description;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.encoderua.hostile.Seeds.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

class EsiFuzzTest extends DescriptionTarget {
  @Override
  protected List<byte[]> seeds() throws Exception {
    return List.of(
        sample("esi.xml"),
        text(
            """
            <?xml version="1.0" encoding="ISO-8859-1"?>
            <EtherCATInfo><Vendor><Id>#xEC</Id></Vendor><Descriptions><Devices><Device>
            <Type ProductCode="#x200" RevisionNo="1">T</Type><Slots/><Profile><Dictionary><DataTypes>
            <DataType><Name>A</Name><BaseType>UINT</BaseType><ArrayInfo><LBound>1</LBound><Elements>3</Elements></ArrayInfo></DataType>
            <DataType><Name>R</Name><SubItem><SubIdx>0</SubIdx><Type>USINT</Type></SubItem><SubItem><Type>A</Type></SubItem></DataType>
            </DataTypes><Objects><Object><Index>#x2000</Index><Name LcId="1033">N</Name><Type>R</Type>
            <Info><SubItem><Name>S</Name><Info><DefaultData>03</DefaultData></Info></SubItem></Info>
            <Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></Object></Objects>
            </Dictionary></Profile></Device></Devices></Descriptions></EtherCATInfo>
            """));
  }

  @Override
  protected List<String> publicFiles() {
    return List.of("ethercat/esi/Beckhoff_EL67xx.xml");
  }

  /** The file has 2 MB, so its first device has to do. */
  @Override
  protected byte[] seedOf(Path file) throws IOException {
    String all = Files.readString(file, ISO_8859_1);
    return (all.substring(0, all.indexOf("</Device>"))
            + "</Device></Devices></Descriptions></EtherCATInfo>")
        .replaceAll(">\\s+<", "><")
        .getBytes(ISO_8859_1);
  }
}
