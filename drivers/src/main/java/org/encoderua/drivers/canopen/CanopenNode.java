package org.encoderua.drivers.canopen;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.DeviceListener;
import org.encoderua.drivers.sdo.Emergency;
import org.encoderua.drivers.sdo.SdoChannel;
import org.jspecify.annotations.Nullable;

/**
 * One node as the master sees it. A thread of the node's own gives the commands and waits for SDO
 * replies; frames and the passing of time come in on the bus's thread.
 */
public final class CanopenNode {
  private static final Address DEVICE_TYPE = Address.of(0x1000);
  private static final CanFrame INTERRUPTION = CanFrame.of(CobId.NMT);
  private static final String LINK_DOWN = "the link to its bus is down";

  private final int id;
  private final Duration timeout;
  private final CanopenMaster master;
  private final Routes routes;
  private final Schedule schedule;
  private final Timebase time;
  private final SdoClient sdo;
  private final BlockingQueue<CanFrame> replies = new ArrayBlockingQueue<>(16);
  private volatile @Nullable DeviceListener listener;
  private volatile @Nullable ErrorControl errorControl;
  private final AtomicBoolean bootedUp = new AtomicBoolean();
  private volatile boolean stopped;

  /** Why nothing more may be sent until the next contact: the device is not as we left it. */
  private volatile @Nullable String interrupted;

  CanopenNode(
      int id,
      Duration timeout,
      CanopenMaster master,
      Routes routes,
      Schedule schedule,
      Timebase time) {
    this.id = id;
    this.timeout = timeout;
    this.master = master;
    this.routes = routes;
    this.schedule = schedule;
    this.time = time;
    sdo = new SdoClient(id, new SdoPort(), timeout.multipliedBy(5).dividedBy(8), time);
    routes.fix(CobId.SDO_REPLY + id, id, this::onReply);
    routes.fix(CobId.NODE_STATE + id, id, this::onState);
    routes.fix(CobId.EMERGENCY + id, id, this::onEmergency);
  }

  public int id() {
    return id;
  }

  public SdoChannel sdo() {
    return sdo;
  }

  public void listen(DeviceListener newListener) {
    listener = newListener;
  }

  public boolean linkIsUp() {
    return master.isUp();
  }

  /** Whether a boot-up message has come since this was last asked. */
  public boolean takeBootUp() {
    return bootedUp.getAndSet(false);
  }

  /** Makes sure that the node answers. It changes the state of none but a stopped node. */
  public void contact() throws DeviceException {
    release();
    Optional<String> misconfiguration = master.misconfiguration();
    if (misconfiguration.isPresent()) {
      throw new DeviceException(Kind.CONFIGURATION, misconfiguration.get());
    }
    interrupted = null;
    if (stopped) {
      stopped = false;
      send(Nmt.ENTER_PRE_OPERATIONAL.to(id));
    }
    try {
      try {
        sdo.upload(DEVICE_TYPE);
      } catch (DeviceException e) {
        if (e.isSilence()) {
          throw e;
        }
        sdo.abandon();
      }
    } catch (DeviceException e) {
      // A stopped node serves no SDO, but tells its state.
      send(CanFrame.remoteRequest(CobId.NODE_STATE + id, 1));
      throw new DeviceException(
          Kind.NO_COMMUNICATION,
          "node " + id + " does not answer; check its supply, cable, node-id and bit rate");
    }
  }

  /** Ends process data and supervision, and takes the node to pre-operational. */
  public void pause() throws DeviceException {
    release();
    send(Nmt.ENTER_PRE_OPERATIONAL.to(id));
  }

  /** Stops listening to process data and asking for them. */
  public void release() {
    errorControl = null;
    schedule.remove(this);
    routes.release(id);
  }

  /** The configured node that sends with an identifier, or 0. */
  public int ownerOf(int cobId) {
    return routes.owner(cobId);
  }

  /** Routes an identifier to a receiver, until the node is paused or released. */
  public void receive(int cobId, Consumer<CanFrame> receiver) throws DeviceException {
    if (!routes.claim(cobId, id, receiver)) {
      throw new DeviceException(
          Kind.CONFIGURATION,
          "its COB-ID 0x%03X is in use by node %d; give each PDO and emergency its own"
              .formatted(cobId, routes.owner(cobId)));
    }
  }

  public void receiveEmergencies(int cobId) throws DeviceException {
    if (cobId != CobId.EMERGENCY + id) {
      receive(cobId, this::onEmergency);
    }
  }

  /** Sends a frame at each period, until the node is paused or released. */
  public void repeat(CanFrame frame, Duration period) {
    schedule.add(this, frame, period, time.nanos());
  }

  public void start() throws DeviceException {
    send(Nmt.START.to(id));
  }

  public void expectHeartbeat(Duration period) {
    errorControl = new ErrorControl(false, patience(period), time.nanos());
  }

  public void guard(int cobId, Duration guardTime) throws DeviceException {
    if (cobId != CobId.NODE_STATE + id) {
      receive(cobId, this::onState);
    }
    errorControl = new ErrorControl(true, patience(guardTime), time.nanos());
    repeat(CanFrame.remoteRequest(cobId, 1), guardTime);
  }

  /** A period that the device or the user has fixed may be too long for the node's time-out. */
  private Duration patience(Duration period) {
    return Comparators.max(timeout, period.multipliedBy(3));
  }

  private void send(CanFrame frame) throws DeviceException {
    requireUninterrupted();
    if (!master.send(frame)) {
      throw new DeviceException(Kind.NO_COMMUNICATION, LINK_DOWN);
    }
  }

  private void requireUninterrupted() throws DeviceException {
    String reason = interrupted;
    if (reason != null) {
      throw new DeviceException(Kind.NO_COMMUNICATION, reason);
    }
  }

  private void onReply(CanFrame frame) {
    master.answered(id);
    replies.offer(frame);
  }

  private void onState(CanFrame frame) {
    if (frame.length() == 0) {
      return;
    }
    int state = frame.byteAt(0);
    ErrorControl control = errorControl;
    boolean wasStopped = stopped;
    stopped = (state & 0x7F) == Nmt.STATE_STOPPED;
    if (state == Nmt.STATE_BOOT_UP) {
      onBootUp();
    } else if (control != null) {
      control.report(state, time.nanos()).ifPresent(this::lose);
    } else if (stopped && !wasStopped) {
      tell(DeviceListener::appeared);
    }
  }

  private void onEmergency(CanFrame frame) {
    if (frame.length() == 0) {
      // Before version 4 of CiA 301, an empty emergency was the boot-up message.
      onBootUp();
    } else {
      Emergency emergency =
          new Emergency((int) frame.data() & 0xFFFF, frame.byteAt(2), frame.data() >>> 24);
      tell(to -> to.emergency(emergency));
    }
  }

  private void onBootUp() {
    bootedUp.set(true);
    interrupt("it has restarted");
    tell(DeviceListener::appeared);
  }

  void linkUp() {
    tell(DeviceListener::appeared);
  }

  void linkDown() {
    interrupt(LINK_DOWN);
  }

  void tick(long now) {
    ErrorControl control = errorControl;
    if (control != null) {
      control.check(now).ifPresent(this::lose);
    }
    tell(to -> to.tick(now));
  }

  private void interrupt(String reason) {
    interrupted = reason;
    replies.offer(INTERRUPTION);
    lose(reason);
  }

  private void lose(String reason) {
    tell(to -> to.lost(reason));
  }

  private void tell(Consumer<DeviceListener> news) {
    DeviceListener present = listener;
    if (present != null) {
      news.accept(present);
    }
  }

  private final class SdoPort implements SdoClient.Port {
    @Override
    public void send(CanFrame request) throws DeviceException {
      CanopenNode.this.send(request);
    }

    @Override
    public Optional<String> withdraw() {
      return master.withdraw(id, timeout.dividedBy(2));
    }

    @Override
    public @Nullable CanFrame receive(long timeoutNanos) throws DeviceException {
      try {
        CanFrame reply = replies.poll(timeoutNanos, TimeUnit.NANOSECONDS);
        requireUninterrupted();
        return reply;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new DeviceException(Kind.NO_COMMUNICATION, "the server is stopping");
      }
    }
  }
}
