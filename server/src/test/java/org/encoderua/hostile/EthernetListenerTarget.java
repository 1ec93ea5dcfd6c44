package org.encoderua.hostile;

import com.google.inject.TypeLiteral;
import java.util.Optional;
import org.encoderua.drivers.link.TapType;

/** A listener whose frames are their bytes. */
abstract class EthernetListenerTarget extends ListenerTarget<byte[]> {
  @Override
  final TypeLiteral<TapType<byte[]>> tapType() {
    return new TypeLiteral<>() {};
  }

  @Override
  final Optional<byte[]> frameOf(byte[] data) {
    return Optional.of(data);
  }
}
