package org.encoderua.server.demo;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.DriversModule;
import org.encoderua.drivers.link.EthernetLinkType;
import org.encoderua.drivers.link.EthernetPort;
import org.encoderua.drivers.link.LinkName;

/** Gives the simulator its way onto a real Ethernet. */
public final class SimulatorLinks extends AbstractModule {
  private static final int ETHERCAT = 0x88A4;

  interface Ports {
    Optional<EthernetPort> named(String link);
  }

  private SimulatorLinks() {}

  /** Empty if the text names no link of that kind. */
  public static Optional<EthernetPort> ethercat(String link) {
    return Guice.createInjector(new SimulatorLinks()).getInstance(Ports.class).named(link);
  }

  @Provides
  Ports ports(Set<EthernetLinkType> types) {
    return link ->
        LinkName.parse(link, types, EthernetLinkType::scheme)
            .map(named -> named.type().port(named.address(), ETHERCAT));
  }

  @Override
  protected void configure() {
    install(new DriversModule());
  }
}
