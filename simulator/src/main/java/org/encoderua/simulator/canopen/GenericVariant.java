package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.I16;
import static org.encoderua.simulator.canopen.DataType.I32;

/** The two products of the invented vendor. */
enum GenericVariant {
  STANDARD("Generic MT 16x12", 0x1612, 1 << 16, 4096, I16),
  HIGH_PRECISION("Generic HP 20x14", 0x2014, 1 << 20, 16_384, I32);

  final String deviceName;
  final int productCode;
  final long resolution;
  final long revolutions;
  final DataType speedType;

  GenericVariant(
      String deviceName, int productCode, long resolution, long revolutions, DataType speedType) {
    this.deviceName = deviceName;
    this.productCode = productCode;
    this.resolution = resolution;
    this.revolutions = revolutions;
    this.speedType = speedType;
  }
}
