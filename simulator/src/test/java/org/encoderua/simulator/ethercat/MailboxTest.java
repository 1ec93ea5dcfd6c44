package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.INIT;
import static org.encoderua.simulator.ethercat.Bench.PREOP;
import static org.encoderua.simulator.ethercat.Bench.hex;
import static org.encoderua.simulator.ethercat.Bench.tight;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailboxTest {
  private static final String UPLOAD = "0a00 0000 00 13 0020 40 131c 01 00000000";

  private final Ac58Slave slave = new Ac58Slave(1);
  private final Bench bench = new Bench(slave).toPreOp();

  /** Both messages are from a capture of a real EL3004. */
  @Test
  void aReplyFillsTheMailboxUntilItsLastByteIsRead() {
    assertThat(bench.fetch()).isEmpty();
    bench.post(UPLOAD);
    assertThat(bench.read(0x1081, 127).count()).isZero();
    assertThat(bench.read(0x1080, 16).data())
        .isEqualTo(tight("0a00 0000 00 13 0030 4b 131c 01 001a0000"));
    assertThat(bench.read(0x080D, 1).data()).isEqualTo("08");
    assertThat(bench.read(0x10FF, 1).count()).isOne();
    assertThat(bench.read(0x080D, 1).data()).isEqualTo("00");
  }

  /** SOEM polls the mailboxes of a whole line in this way. */
  @Test
  void theFullFlagCanBeMappedIntoTheProcessImage() {
    bench.write(0x0610, "00000000 0100 00 07 0d08 00 01 01 000000");
    assertThat(bench.inputs(1)).isEqualTo(new Bench.Reply(0, "00", 1));
    bench.post(UPLOAD);
    assertThat(bench.inputs(1)).isEqualTo(new Bench.Reply(0, "08", 1));
  }

  @Test
  void aRequestCountsOnlyOnceItsLastByteIsWritten() {
    bench.write(0x1000, UPLOAD);
    assertThat(bench.fetch()).isEmpty();
    bench.write(0x107F, "00");
    assertThat(bench.fetch()).isNotEmpty();
  }

  @Test
  void aRepeatedCounterIsDiscardedUnlessItIsZero() {
    bench.post(UPLOAD);
    bench.fetch();
    assertThat(bench.post(UPLOAD)).isOne();
    assertThat(bench.fetch()).isEmpty();
    for (int counter = 2; counter <= 8; counter++) {
      bench.post(UPLOAD.replace(" 13 ", " 03 "));
      assertThat(bench.fetch().substring(10, 12)).isEqualTo((counter == 8 ? 1 : counter) + "3");
    }
  }

  @Test
  void aLostReplyIsRepeatedBeforeTheNextMessage() {
    bench.post(UPLOAD);
    String lost = bench.fetch();
    slave.sendEmergency(0x5000, 1, 0x0504030201L);
    bench.write(0x080E, "03");
    assertThat(bench.read(0x080F, 1).data()).isEqualTo("02");
    assertThat(bench.fetch()).isEqualTo(lost);
    assertThat(bench.fetchData()).isEqualTo(tight("0010 0050 01 0102030405"));
  }

  @Test
  void unreadRepliesBlockTheMailboxInTheEnd() {
    for (int i = 0; i < 3; i++) {
      assertThat(bench.post(3, "0020 40 0010 00 00000000")).isOne();
    }
    assertThat(bench.post(3, "0020 40 0010 00 00000000")).isZero();
  }

  @Test
  void initEmptiesAndClosesTheMailbox() {
    bench.post(UPLOAD);
    bench.request(INIT);
    assertThat(bench.post(UPLOAD)).isZero();
    bench.request(PREOP);
    assertThat(bench.fetch()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0400 0000 00 15 00000000, 0200",
    "0a00 0000 01 13 0020 40 0010 00 00000000, 0300",
    "0a00 0000 00 13 0030 40 0010 00 00000000, 0500",
    "0600 0000 00 13 0020 40 0010 00, 0600",
    "0c00 0000 00 13 0020 40 0010 00 00000000, 0800",
    "7b00 0000 00 13 0020 40 0010 00 00000000, 0800"
  })
  void aMalformedRequestGetsAMailboxError(String request, String detail) {
    bench.post(request);
    assertThat(bench.fetch()).isEqualTo(tight("0400 0000 00 10 0100" + detail));
  }

  @Test
  void noRequestCanBreakTheSlave() {
    SplittableRandom random = new SplittableRandom(1);
    Bench generic = new Bench(new GenericSlave(1)).toPreOp();
    String[] objects = {"0421", "0521", "131c", "121c", "1810", "0100"};
    for (int i = 0; i < 5_000; i++) {
      String entry = objects[random.nextInt(objects.length)] + hex(random.nextInt(3), 1);
      String tail =
          hex(random.nextInt(12), 4) + "01".repeat(random.nextBoolean() ? 0 : random.nextInt(12));
      generic.post(
          3,
          (random.nextInt(4) == 0 ? "0080" : "0020") + hex(random.nextInt(0x90), 1) + entry + tail);
      String reply;
      do {
        reply = generic.fetch();
      } while (!reply.isEmpty());
    }
    assertThat(generic.upload(0x1000, 0)).isEqualTo(tight("0030 43 0010 00 96010200"));
  }
}
