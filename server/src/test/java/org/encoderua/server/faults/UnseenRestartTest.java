package org.encoderua.server.faults;

import org.encoderua.server.faults.Mangler.Aim;
import org.junit.jupiter.api.Test;

/**
 * A CANopen node that has restarted answers SDOs as before, under its stored settings. These are
 * the steps at which that is hardest to notice, if its boot-up message does not reach the server.
 */
class UnseenRestartTest {
  private static final String START = "> 000#0101";
  private static final String READ_RESOLUTION = "> 601#400165";
  private static final String READ_OFFSET = "> 601#400965";
  private static final String READ_POSITION = "> 601#400460";

  private static Trial onCan(Procedure procedure, String... steps) {
    return new Trial(Route.CANOPEN, procedure, Aim.at(Fault.UNSEEN_DIP, steps), 1);
  }

  private static Trial onAds(Procedure procedure, String... steps) {
    return new Trial(Route.ADS_NODE, procedure, Aim.at(Fault.POWER_DIP, steps), 1);
  }

  @Test
  void noCommandAgreesToTheReferenceThatTheRestartHasLeft() throws Exception {
    Campaign.runAimed(
        onCan(Procedure.PRESET, "> 601#230360", READ_RESOLUTION),
        onCan(Procedure.STORE, "> 601#231010"),
        onCan(Procedure.SCALING, START),
        onCan(Procedure.RESTORE, START),
        onAds(Procedure.PRESET, "6003:0 409c", "> 1001 6501:0"),
        onAds(Procedure.STORE_PRESET, "> 1001 6509:0"),
        onAds(Procedure.STORE, "> 1001 1010:1"));
  }

  @Test
  void noPositionIsShownUnderTheScalingFromBefore() throws Exception {
    Campaign.runAimed(
        onCan(Procedure.RECONNECT, START),
        onCan(Procedure.RECONNECT, START, READ_OFFSET),
        onCan(Procedure.RECONNECT, START, READ_POSITION),
        onCan(Procedure.RESCALING, START, READ_OFFSET),
        onCan(Procedure.RESTORE, START, READ_OFFSET));
  }
}
