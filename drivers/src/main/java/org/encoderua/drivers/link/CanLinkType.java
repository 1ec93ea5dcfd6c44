package org.encoderua.drivers.link;

import org.encoderua.drivers.core.Section;

/** A kind of way onto a CAN bus. Each contributes itself through a multibinder. */
public interface CanLinkType {
  /** What stands before the colon in the {@code link} key. */
  String scheme();

  /** Reads this kind's own keys from the bus's section. It opens nothing. */
  CanPort configure(String address, int bitrate, Section bus);
}
