package org.encoderua.drivers.cia406;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.encoderua.drivers.core.CommandQueue;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Feed;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Model;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Signal;
import org.encoderua.drivers.core.Step;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.core.Update;
import org.encoderua.drivers.profile.ThreadedEncoder;
import org.encoderua.drivers.sdo.Address;

/**
 * A CiA 406 encoder on any transport. It has a thread of its own for all that waits for the device,
 * so that a slow one holds up neither the bus nor its neighbours.
 */
public final class Cia406Encoder<F extends Family> extends ThreadedEncoder {
  @FunctionalInterface
  private interface Procedure<F extends Family, T> {
    T run(Commands<F> commands) throws DeviceException;
  }

  private final Recognition<F> recognition;
  private final CommandQueue queue = new CommandQueue();
  private final Transport<F> transport;
  private final Supervisor<F> supervisor;

  public Cia406Encoder(
      EncoderOptions<F> options,
      Collection<F> families,
      Transport<F> transport,
      Feed feed,
      Memory memory,
      Timebase time) {
    super(options.name(), feed);
    this.transport = transport;
    recognition = new Recognition<>(options, families, memory);
    supervisor =
        new Supervisor<>(
            options, recognition, transport, queue, connection(), this::publish, memory, time);
    transport.listen(supervisor.listener());
  }

  @Override
  protected void run() {
    supervisor.run();
  }

  @Override
  public Model initialModel() {
    return recognition.recall();
  }

  @Override
  public CompletableFuture<Update.Sample> read(Signal signal) {
    return queue.read(() -> supervisor.contact().device().read(signal));
  }

  @Override
  public void write(Parameter parameter, long value) throws DeviceException {
    Address address = Address.parse(parameter.id()).orElseThrow();
    command(commands -> Step.asWork(() -> commands.write(address, value)).run());
  }

  @Override
  public void write(Parameter parameter, String text) throws DeviceException {
    Address address = Address.parse(parameter.id()).orElseThrow();
    command(commands -> Step.asWork(() -> commands.write(address, text)).run());
  }

  @Override
  public boolean preset(long counts) throws DeviceException {
    return command(commands -> commands.preset(counts));
  }

  @Override
  public void store() throws DeviceException {
    command(commands -> Step.asWork(commands::store).run());
  }

  @Override
  public Restored restore() throws DeviceException {
    return command(Commands::restore);
  }

  @Override
  public void change(AxisChange change) throws DeviceException {
    command(commands -> Step.asWork(() -> commands.change(change)).run());
  }

  @Override
  public Map<Parameter, Object> backup() throws DeviceException {
    return queue.fetch(() -> new BackupReading<>(queue, supervisor, transport)).run();
  }

  @Override
  public boolean apply(Map<Parameter, Object> settings) throws DeviceException {
    return command(commands -> commands.replication.apply(settings));
  }

  private <T> T command(Procedure<F, T> procedure) throws DeviceException {
    transport.requireCommands();
    return queue.command(
        () -> {
          Supervisor.Contact<F> contact = supervisor.contact();
          Dictionary dictionary = contact.device().dictionary();
          long writes = dictionary.writes();
          try {
            return contact.device().commanded(() -> procedure.run(contact.commands()));
          } catch (DeviceException e) {
            throw dictionary.writes() == writes ? e : e.afterWrite();
          } finally {
            supervisor.publishDiagnoses();
          }
        });
  }
}
