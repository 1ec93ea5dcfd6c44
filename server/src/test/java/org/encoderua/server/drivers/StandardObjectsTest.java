package org.encoderua.server.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.StandardObjects;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.server.rig.Needs;
import org.junit.jupiter.api.Test;

/** Holds the profile's objects against KaCanOpen's description of CiA 406. */
class StandardObjectsTest {
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?is)\\[(6\\w{3}(?:sub\\w+)?)][^\\[]*?DataType=(\\w+)[^\\[]*?AccessType=(\\w+)");
  private static final Map<Integer, ValueType> TYPES =
      Map.of(
          3,
          ValueType.INT16,
          4,
          ValueType.INT32,
          5,
          ValueType.UINT8,
          6,
          ValueType.UINT16,
          7,
          ValueType.UINT32);

  @Test
  void haveTheTypesAndAccessOfAnIndependentDescription() throws Exception {
    String eds =
        Files.readString(
            Needs.sharedData("canopen/kacanopen_406_profile.eds"), StandardCharsets.ISO_8859_1);
    Map<Address, String> theirs = new TreeMap<>();
    Map<Address, String> ours = new TreeMap<>();
    for (MatchResult match : ENTRY.matcher(eds).results().toList()) {
      Address address = Address.parse(match.group(1)).orElseThrow();
      Parameter entry = StandardObjects.ALL.get(address);
      // 6502 is wider on purpose, for the vendors that need it.
      if (entry != null && !address.equals(Cia406.REVOLUTIONS)) {
        theirs.put(address, TYPES.get(Integer.decode(match.group(2))) + " " + match.group(3));
        ours.put(address, entry.type() + (entry.access() == Parameter.Access.READ ? " ro" : " rw"));
      }
    }
    assertThat(ours).hasSizeGreaterThan(45).isEqualTo(theirs);
  }
}
