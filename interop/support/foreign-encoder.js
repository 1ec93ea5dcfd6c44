// An encoder whose CANopen stack is npm's `canopen`. Only its objects and its shaft are ours.
import canopen from "canopen";
import { formatFrame, parseFrame } from "./serial.js";

const { AccessType, DataType, Device, ObjectType } = canopen;

export function foreignEncoder(nodeId) {
  const device = new Device({ id: nodeId });
  const { eds } = device;
  const describe = (name, type, value, writable) => ({
    parameterName: name,
    dataType: DataType[type],
    accessType: writable ? AccessType.READ_WRITE : AccessType.READ_ONLY,
    defaultValue: value,
  });
  const add = (index, ...entry) => eds.addEntry(index, describe(...entry));
  const addArray = (index, ...entry) => {
    eds.addEntry(index, { parameterName: `${entry[0]}s`, objectType: ObjectType.RECORD });
    return eds.addSubEntry(index, 1, describe(...entry));
  };

  eds.getEntry(0x1000).value = 0x00020196;
  eds.setIdentity({ vendorId: 0x1234, productCode: 7, revisionNumber: 1, serialNumber: 4711 });
  add(0x1008, "Name", "VISIBLE_STRING", "A foreign encoder");
  eds.setHeartbeatProducerTime(1000);
  eds.setSyncCobId(0x80);
  eds.setEmcyCobId(0x80 + nodeId);
  eds.addSdoServerParameter(0, 0x580 + nodeId, 0x600 + nodeId);
  const store = addArray(0x1010, "Store", "UNSIGNED32", 1, true);
  const operating = add(0x6000, "Operating parameters", "UNSIGNED16", 0, true);
  const resolution = add(0x6001, "Resolution", "UNSIGNED32", 4096, true);
  const range = add(0x6002, "Range", "UNSIGNED32", 4096 * 256, true);
  const preset = add(0x6003, "Preset", "UNSIGNED32", 0, true);
  const position = add(0x6004, "Position", "UNSIGNED32", 0);
  const speed = addArray(0x6030, "Speed", "INTEGER16", 0);
  add(0x6501, "Steps", "UNSIGNED32", 4096);
  add(0x6502, "Revolutions", "UNSIGNED16", 256);
  const alarms = add(0x6503, "Alarms", "UNSIGNED16", 0);
  const offset = add(0x6509, "Offset", "INTEGER32", 0);
  // The speed comes first, so a driver that assumes the usual layout reads nonsense.
  eds.addTransmitPdo({ cobId: 0x180 + nodeId, dataObjects: [speed, position] });

  let steps = 0;
  const scaled = () => (operating.value & 4 ? (steps * resolution.value) >> 12 : steps);
  const update = () => (position.value = (scaled() + offset.value + range.value) % range.value);
  preset.on("update", () => (offset.value = preset.value - scaled()));
  [operating, resolution, range, offset].forEach((entry) => entry.on("update", update));

  const encoder = {
    add,
    stores: 0,
    device,
    turnTo(newSteps, countsPerSecond) {
      steps = newSteps;
      speed.value = countsPerSecond;
      update();
    },
    setPositionError(present) {
      alarms.value = present ? 1 : 0;
      device.emcy.write(present ? 0x1000 : 0);
    },
    /** Plays an adapter that acknowledges nothing. */
    attach(pty) {
      device.removeAllListeners("message");
      device.on("message", (frame) => pty.write(formatFrame(frame)));
      pty.onLine((line) => {
        const frame = parseFrame(line);
        if (frame && !frame.remote) device.receive(frame);
      });
    },
  };
  eds.getEntry(0x1010).on("update", () => {
    if (store.value === 0x65766173) {
      encoder.stores++;
      store.value = 1;
    }
  });
  device.start();
  return encoder;
}
