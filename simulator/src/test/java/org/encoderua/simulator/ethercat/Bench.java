package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.LinkException;

/** A line on a clock that the test moves, and just enough of a master to talk to its slaves. */
final class Bench {
  static final long MS = 1_000_000;

  static final int APRD = 1;
  static final int APWR = 2;
  static final int APRW = 3;
  static final int FPRD = 4;
  static final int FPWR = 5;
  static final int FPRW = 6;
  static final int BRD = 7;
  static final int BWR = 8;
  static final int BRW = 9;
  static final int LRD = 10;
  static final int LWR = 11;
  static final int LRW = 12;
  static final int ARMW = 13;
  static final int FRMW = 14;

  static final int INIT = 1;
  static final int PREOP = 2;
  static final int BOOT = 3;
  static final int SAFEOP = 4;
  static final int OP = 8;
  static final int ACK = 0x10;

  /** A datagram as it came back. */
  record Reply(int position, String data, int count) {
    long number() {
      return Bench.number(data);
    }
  }

  long now = -5_000 * MS;
  final SimulatedLine line = new SimulatedLine(() -> now);
  final EthernetLink link;

  /** The slave that the methods without an address talk to. */
  int position;

  private int counter;
  private String mailbox = "";

  Bench(SimulatedSlave... slaves) {
    line.rewire(List.of(slaves));
    try {
      link = line.port().open();
    } catch (LinkException e) {
      throw new AssertionError(e);
    }
  }

  static String hex(long value, int size) {
    return HexFormat.of().toHexDigits(Long.reverseBytes(value)).substring(0, 2 * size);
  }

  static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  static long number(String hex) {
    return Long.reverseBytes(
        HexFormat.fromHexDigitsToLong((hex + "0".repeat(16)).substring(0, 16)));
  }

  static String tight(String hex) {
    return hex.replace(" ", "");
  }

  /** Sends a whole frame, and returns what comes back, which is empty if nothing does. */
  String frame(String hex) {
    byte[] sent = HexFormat.of().parseHex(tight(hex));
    byte[] buffer = new byte[EthernetLink.MAX_FRAME];
    try {
      link.send(sent, sent.length);
      return HexFormat.of().formatHex(buffer, 0, link.receive(buffer, 0));
    } catch (LinkException e) {
      throw new AssertionError(e);
    }
  }

  /** A lost frame has the count -1. */
  Reply send(int command, int address, int register, String hex) {
    String data = tight(hex);
    int size = data.length() / 2;
    String back =
        frame(
            "ffffffffffff 101010101010 88a4"
                + hex(0x1000 + size + 12, 2)
                + hex(command, 2)
                + hex(address, 2)
                + hex(register, 2)
                + hex(size, 4)
                + data
                + "0000");
    if (back.isEmpty()) {
      return new Reply(0, "", -1);
    }
    int end = 52 + data.length();
    return new Reply(
        (int) number(back.substring(36, 40)),
        back.substring(52, end),
        (int) number(back.substring(end, end + 4)));
  }

  Reply read(int register, int size) {
    return send(APRD, -position, register, "00".repeat(size));
  }

  int write(int register, String hex) {
    return send(APWR, -position, register, hex).count();
  }

  int slavesInReach() {
    return send(BRD, 0, 0, "00").count();
  }

  /** Four bytes of the EEPROM. */
  String sii(int word) {
    write(0x0502, "0001" + hex(word, 4));
    read(0x0502, 2);
    return read(0x0508, 4).data();
  }

  /** Returns AL status and its code, as in "14:001b". */
  String request(int control) {
    write(0x0120, hex(control, 2));
    return status();
  }

  String status() {
    long registers = read(0x0130, 6).number();
    return "%02x:%04x".formatted(registers & 0xFF, registers >> 32);
  }

  /** Sets up the mailboxes as these words of the SII give them. */
  void setUpMailbox(int word) {
    mailbox = sii(word) + sii(word + 2);
    write(0x0800, mailbox.substring(0, 8) + "26000100" + mailbox.substring(8) + "22000100");
  }

  Bench toPreOp() {
    setUpMailbox(0x18);
    assertThat(request(PREOP)).isEqualTo("02:0000");
    return this;
  }

  /** Sets up sync manager 3, and maps it to logical address 0. */
  void setUpInputs(int size) {
    write(0x0818, "001c" + hex(size, 2) + "20000100");
    write(0x0600, "00000000" + hex(size, 2) + "0007 001c 00 01 01 000000");
  }

  void toOp(int inputSize) {
    setUpInputs(inputSize);
    assertThat(request(SAFEOP)).isEqualTo("04:0000");
    assertThat(request(OP)).isEqualTo("08:0000");
  }

  void toOpWithSync0(int inputSize, long cycle) {
    setUpInputs(inputSize);
    startSync0(cycle, cycle);
    assertThat(request(SAFEOP)).isEqualTo("04:0000");
    request(OP);
    now += cycle * 3 / 2;
    assertThat(status()).isEqualTo("08:0000");
  }

  void startSync0(long cycle, long ahead) {
    write(0x0981, "00");
    write(0x0990, hex(read(0x0910, 8).number() + ahead, 8));
    write(0x09A0, hex(cycle, 4));
    write(0x0981, "03");
  }

  Reply inputs(int size) {
    return send(LRD, 0, 0, "00".repeat(size));
  }

  /** Reads the inputs cyclically, and returns the last. */
  String cycle(int size, long period, int cycles) {
    String data = "";
    for (int i = 0; i < cycles; i++) {
      now += period;
      data = inputs(size).data();
    }
    return data;
  }

  /** Writes a whole mailbox, from its header on, and returns the working counter. */
  int post(String hex) {
    String data = tight(hex);
    return write(field(0), data + "00".repeat(field(1) - data.length() / 2));
  }

  int post(int type, String hex) {
    counter = counter % 7 + 1;
    return post(hex(tight(hex).length() / 2, 2) + "000000" + hex(type + 16L * counter, 1) + hex);
  }

  /** The next message with its header, or nothing. */
  String fetch() {
    Reply reply = read(field(2), field(3));
    return reply.count() != 1
        ? ""
        : reply.data().substring(0, 12 + 2 * (int) number(reply.data().substring(0, 4)));
  }

  String fetchData() {
    String message = fetch();
    return message.isEmpty() ? "" : message.substring(12);
  }

  String coe(String hex) {
    assertThat(post(3, hex)).isOne();
    return fetchData();
  }

  String foe(String hex) {
    assertThat(post(4, hex)).isOne();
    return fetchData();
  }

  String upload(int index, int sub) {
    return coe("0020 40" + hex(index, 2) + hex(sub, 1) + "00000000");
  }

  /** Returns the abort code, or 0. */
  long download(int index, int sub, int size, long value) {
    String entry = hex(index, 2) + hex(sub, 1);
    String reply = coe("0020" + hex(0x23 + 4L * (4 - size), 1) + entry + hex(value, 4));
    assertThat(reply.substring(0, 12)).isIn("003060" + entry, "002080" + entry);
    return number(reply.substring(12));
  }

  void set(int index, int sub, int size, long value) {
    assertThat(download(index, sub, size, value)).as("abort code").isZero();
  }

  void assign(int pdo) {
    set(0x1C13, 0, 1, 0);
    set(0x1C13, 1, 2, pdo);
    set(0x1C13, 0, 1, 1);
  }

  void store() {
    set(0x1010, 1, 4, 0x65766173);
  }

  void restore() {
    set(0x1011, 1, 4, 0x64616F6C);
  }

  static void powerCycle(SimulatedSlave slave) {
    slave.setPowered(false);
    slave.setPowered(true);
  }

  private int field(int number) {
    return (int) number(mailbox.substring(4 * number, 4 * number + 4));
  }
}
