package org.encoderua.drivers.sdo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import org.encoderua.drivers.ethercat.mailbox.HeardMailbox;
import org.encoderua.hostile.Script;
import org.encoderua.hostile.Target;
import org.encoderua.server.rig.StillTime;

/** Another master's transfers. A first byte tells request from response, and SDO from mailbox. */
class EavesdropperFuzzTest extends Target {
  @Override
  protected List<byte[]> seeds() {
    return List.of(
        Script.ofHex(
            "00 2301600000040000",
            "01 6001600000000000",
            "00 2b00600004000000",
            "01 8000600031000906"),
        Script.ofHex(
            "00 4008100000000000",
            "01 410810000a000000",
            "00 6000000000000000",
            "01 0041433538204341",
            "00 7000000000000000",
            "01 194e6f7000000000"),
        Script.ofHex(
            "00 c608100008000000",
            "01 a00810007f000000",
            "01 a100000000000000",
            "00 2108100002000000",
            "01 6008100000000000",
            "00 0b41420000000000",
            "01 2000000000000000"),
        Script.ofHex(
            "02 1400 00000013 0020 31001a000a000000 0200 20000460 10013060",
            "03 0a00 00000013 0030 60001a0000000000",
            "03 0a00 00000023 0010 2073 01 0102030405"));
  }

  @Example
  void completeAccessFromAnotherSubindexGivesNoValues() {
    assertThat(run(Script.ofHex("00 33001aad20000460", "01 60001aad00000000"))).isFalse();
  }

  @Override
  protected boolean run(byte[] input) {
    Witness witness = new Witness();
    Eavesdropper sdo = new Eavesdropper(witness, new StillTime());
    HeardMailbox mailbox =
        new HeardMailbox(sdo, emergency -> assertPrintable(emergency.toString()));
    for (byte[] message : Script.split(input)) {
      if (message.length > 0) {
        byte[] body = Arrays.copyOfRange(message, 1, Math.min(message.length, 1 + 1486));
        switch (message[0] & 3) {
          case 0 -> sdo.request(body);
          case 1 -> sdo.response(body);
          default -> mailbox.take((message[0] & 1) == 0, body);
        }
      }
    }
    sdo.abandon();
    assertThat(witness.open).as("a write whose outcome was never told").isEmpty();
    return witness.values > 0;
  }

  private static final class Witness implements SdoObserver {
    final Set<Address> open = new HashSet<>();
    int values;

    @Override
    public void read(Address address, byte[] data) {
      assertThat(address.sub()).isBetween(0, 255);
      assertThat(data.length).isLessThanOrEqualTo(4096 + 1486);
      values++;
    }

    @Override
    public void writing(Address address) {
      open.add(address);
    }

    @Override
    public void wrote(Address address, byte[] data) {
      read(address, data);
      open.remove(address);
    }

    @Override
    public void refused(Address address, int abortCode) {
      assertThat(open.remove(address)).as("it was being written").isTrue();
    }

    @Override
    public void unsure(Address address) {
      open.remove(address);
    }

    @Override
    public void unsureOfMembers(int index) {
      open.removeIf(address -> address.index() == index);
    }
  }
}
