package org.encoderua.drivers.ethercat;

import java.time.Duration;
import java.util.List;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Deadline;
import org.encoderua.drivers.ethercat.wire.Register;

/** Takes one slave from state to state. */
record StateMachine(Controller slave, List<AlStatusCode> vendorCodes, Timebase time) {
  /** ETG.2000 allows 10 s from SAFE-OP to OP. */
  private static final Duration PATIENCE = Duration.ofSeconds(12);

  private static final Duration TO_ACKNOWLEDGE = Duration.ofSeconds(1);

  AlStatus status() throws DeviceException {
    return AlStatus.read(slave.read(Register.AL_STATUS, AlStatus.SIZE));
  }

  /** The target is the next state up, or any state down. An old error is acknowledged first. */
  void go(AlState target) throws DeviceException {
    AlStatus status = status();
    if (status.error()) {
      int lower = Math.min(status.stateCode(), target.code());
      slave.write(Register.AL_CONTROL, lower | AlStatus.ERROR, 2);
      Deadline deadline = new Deadline(time, TO_ACKNOWLEDGE);
      while (status.error() && deadline.lookAgain()) {
        status = status();
      }
      if (status.error()) {
        throw refusal("stays in " + status.state(), status);
      }
    }
    // Also where it is in that state, since it may be on its way to another.
    slave.write(Register.AL_CONTROL, target.code(), 2);
    Deadline deadline = new Deadline(time, PATIENCE);
    do {
      status = status();
      if (status.error()) {
        throw refusal("refused " + target, status);
      }
      if (status.is(target)) {
        return;
      }
    } while (deadline.lookAgain());
    throw new DeviceException(
        Kind.NO_COMMUNICATION,
        "%s stays in %s, and has not reached %s in %d s"
            .formatted(slave.name(), status.state(), target, PATIENCE.toSeconds()));
  }

  private DeviceException refusal(String what, AlStatus status) {
    AlStatusCode code = AlStatusCode.of(status.code(), vendorCodes);
    return new DeviceException(code.kind(), slave.name() + " " + what + " with " + code);
  }
}
