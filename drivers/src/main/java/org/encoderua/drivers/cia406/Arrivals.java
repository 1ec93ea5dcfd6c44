package org.encoderua.drivers.cia406;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.encoderua.drivers.core.CommandQueue;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.sdo.Emergency;

/** Takes what a bus tells of a device, and wakes the encoder's thread where that has work. */
final class Arrivals implements Transport.Listener {
  private final ProcessData data;
  private final Emergencies emergencies;
  private final CommandQueue queue;
  private final Connection connection;
  private final Semaphore appeared = new Semaphore(0);

  Arrivals(ProcessData data, Emergencies emergencies, CommandQueue queue, Connection connection) {
    this.data = data;
    this.emergencies = emergencies;
    this.queue = queue;
    this.connection = connection;
  }

  void awaitAppearance(Duration longest) throws InterruptedException {
    if (appeared.tryAcquire(longest.toNanos(), TimeUnit.NANOSECONDS)) {
      appeared.drainPermits();
    }
  }

  @Override
  public void appeared() {
    appeared.release();
  }

  @Override
  public void lost(String reason) {
    data.lose(reason);
    queue.wake();
  }

  @Override
  public void emergency(Emergency emergency) {
    if (!emergency.isReset()) {
      data.doubt();
    }
    emergencies.add(emergency);
    queue.wake();
  }

  @Override
  public void processData(int pdo, byte[] bytes, Optional<Latch> latch) {
    data.received(pdo, bytes, latch);
  }

  @Override
  public void doubt() {
    data.doubt();
  }

  @Override
  public void malformed() {
    connection.countDrops(1);
  }

  @Override
  public void tick(long now) {
    if (data.expire(now)) {
      queue.wake();
    }
  }
}
