package org.encoderua.drivers;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.encoderua.drivers.cia406.can.CanopenBusType;
import org.encoderua.drivers.cia406.can.CanopenFamily;
import org.encoderua.drivers.core.BusType;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.family.Ac58Can;
import org.encoderua.drivers.family.GenericCan;
import org.encoderua.drivers.link.CanLinkType;
import org.encoderua.drivers.link.slcan.SlcanLinkType;

/** Binds every bus type, link type and encoder family. */
public final class DriversModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(Timebase.class).toInstance(Timebase.SYSTEM);
    Multibinder.newSetBinder(binder(), BusType.class).addBinding().to(CanopenBusType.class);
    Multibinder.newSetBinder(binder(), CanLinkType.class).addBinding().to(SlcanLinkType.class);

    Multibinder<CanopenFamily> canopen = Multibinder.newSetBinder(binder(), CanopenFamily.class);
    canopen.addBinding().to(Ac58Can.class);
    canopen.addBinding().to(GenericCan.class);
  }
}
