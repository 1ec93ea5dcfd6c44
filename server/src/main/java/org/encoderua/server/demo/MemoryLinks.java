package org.encoderua.server.demo;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.encoderua.drivers.core.Section;
import org.encoderua.drivers.link.CanLinkType;
import org.encoderua.drivers.link.CanPort;

/** Adds {@code link: memory:NAME}, which leads to a simulated bus in this process. */
public final class MemoryLinks extends AbstractModule implements CanLinkType {
  private final CanPort port;

  private MemoryLinks(CanPort port) {
    this.port = port;
  }

  public static MemoryLinks to(CanPort port) {
    return new MemoryLinks(port);
  }

  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), CanLinkType.class).addBinding().toInstance(this);
  }

  @Override
  public CanPort configure(String address, int bitrate, Section bus) {
    return port;
  }

  @Override
  public String scheme() {
    return "memory";
  }
}
