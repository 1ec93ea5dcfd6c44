package org.encoderua.server.faults;

import java.util.stream.Stream;
import org.encoderua.server.faults.Mangler.Aim;
import org.junit.jupiter.api.Test;

/** The faults that would make a store run twice, aimed at its request and at its answer. */
class RunsOnceTest {
  private static Stream<Trial> around(Route route, String request, String answer) {
    return Stream.of(Aim.at(Fault.DOUBLED, request), Aim.at(Fault.LOST, request, answer))
        .filter(aim -> route.knows(aim.fault()))
        .map(aim -> new Trial(route, Procedure.STORE, aim, 1));
  }

  @Test
  void neitherADoubledRequestNorALostAnswerRepeatsAStore() throws Exception {
    Campaign.runAimed(
        Stream.of(
                around(Route.CANOPEN, "> 601#231010", "< 581#601010"),
                around(Route.EL6751, "601#231010", "581#601010"),
                around(Route.ETHERCAT_AC58, "> FPWR mail 231010", "< FPWR mail 231010"),
                around(Route.ETHERCAT_EAL580, "> FPWR mail 231010", "< FPRD mail 601010"),
                around(Route.PROFINET, "03CB0000", "< RPC"),
                around(Route.ADS_SLAVE, "> 3EA F302:10100001", "< 3EA F302:10100001"))
            .flatMap(trials -> trials)
            .toArray(Trial[]::new));
  }
}
