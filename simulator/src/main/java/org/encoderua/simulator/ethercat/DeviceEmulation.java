package org.encoderua.simulator.ethercat;

import org.encoderua.simulator.ethercat.esc.Controller;
import org.encoderua.simulator.ethercat.esc.Station;
import org.encoderua.simulator.ethercat.wire.AlState;

/**
 * A controller with no processor behind it copies AL control to AL status. That includes the
 * acknowledge bit, which so comes back as the error flag, as it does from an EK1100.
 */
record DeviceEmulation(Board board, Controller controller) implements Application {
  @Override
  public void start() {}

  @Override
  public void run() {
    Station station = controller.station();
    if (station.takeRequest()) {
      int control = station.alControl() & (AlState.MASK | AlState.ERROR_FLAG);
      int refusal = board.refusal(control & AlState.MASK);
      if (refusal == AlStatusCode.NONE) {
        station.setAlStatus(control, AlStatusCode.NONE);
      } else {
        fail(refusal);
      }
    }
  }

  @Override
  public void fail(int alStatusCode) {
    int state = controller.station().alStatus() & AlState.MASK;
    int fallback = state == AlState.OP.code ? AlState.SAFEOP.code : state;
    controller.station().setAlStatus(fallback | AlState.ERROR_FLAG, alStatusCode);
  }
}
