package org.encoderua.server.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.encoderua.drivers.core.Nameplate;
import org.encoderua.server.space.Instance;
import org.encoderua.server.space.Variable;

/**
 * DI's nameplate. While the device is away it may have been replaced, so the last one is Uncertain.
 */
final class NameplateNodes {
  private final Map<Variable, Function<Nameplate, Object>> fields = new HashMap<>();

  NameplateNodes(Instance device) {
    fields.put(
        device.variable("Manufacturer"), plate -> LocalizedText.english(plate.manufacturer()));
    fields.put(device.variable("Model"), plate -> LocalizedText.english(plate.model()));
    fields.put(device.variable("ProductCode"), Nameplate::productCode);
    fields.put(device.variable("SerialNumber"), Nameplate::serialNumber);
    fields.put(device.variable("DeviceRevision"), Nameplate::deviceRevision);
    fields.put(device.variable("HardwareRevision"), Nameplate::hardwareRevision);
    fields.put(device.variable("SoftwareRevision"), Nameplate::softwareRevision);
    fields.put(
        device.child("Channel").variable("EncoderProfileVersion"), Nameplate::profileVersion);
    // DI's values for what a device does not have.
    device.variable("DeviceManual").setGood("");
    device.variable("RevisionCounter").setGood(-1);
  }

  void show(Nameplate nameplate) {
    fields.forEach((variable, field) -> variable.setGood(field.apply(nameplate)));
  }

  void outage(DataValue bad) {
    for (Variable variable : fields.keySet()) {
      if (variable.get().value().isNull()) {
        variable.set(bad);
      } else {
        variable.markStale();
      }
    }
  }
}
