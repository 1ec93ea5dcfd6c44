package org.encoderua.drivers.ethercat;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import org.encoderua.drivers.core.DeviceException.Kind;

/** Why a slave has refused or left a state (ETG.1000.6, 5.3.2, and ETG.1020). */
public record AlStatusCode(int code, Kind kind, String meaning) {
  private static final int FIRST_OF_VENDOR = 0x8000;
  private static final Map<Integer, String> STANDARD =
      Map.ofEntries(
          entry(0x00, "it gives no reason"),
          entry(0x01, "an error that it does not specify"),
          entry(0x02, "it is out of memory"),
          entry(0x03, "its set-up is invalid"),
          entry(0x04, "the mapping does not suit its revision"),
          entry(0x06, "its EEPROM does not match its firmware"),
          entry(0x07, "a firmware update failed, and the old firmware runs"),
          entry(0x0E, "a licence is missing"),
          entry(0x11, "that change of state is not allowed"),
          entry(0x12, "it does not know that state"),
          entry(0x13, "it has no bootstrap state"),
          entry(0x14, "it has no valid firmware"),
          entry(0x15, "the mailbox is set up wrongly for BOOT"),
          entry(0x16, "the mailbox is set up wrongly for PRE-OP"),
          entry(0x17, "a sync manager is set up wrongly"),
          entry(0x18, "it has no valid inputs"),
          entry(0x19, "it has no valid outputs"),
          entry(0x1A, "it has lost synchronisation; try a longer cycle"),
          entry(0x1B, "its watchdog ran out for lack of process data"),
          entry(0x1C, "a sync manager has the wrong type"),
          entry(0x1D, "the outputs' length or address is wrong"),
          entry(0x1E, "the inputs' length or address is wrong"),
          entry(0x1F, "the watchdog is set up wrongly"),
          entry(0x20, "it needs a power cycle"),
          entry(0x21, "it needs to go to INIT first"),
          entry(0x22, "it needs to go to PRE-OP first"),
          entry(0x23, "it needs to go to SAFE-OP first"),
          entry(0x24, "the inputs' mapping is invalid"),
          entry(0x25, "the outputs' mapping is invalid"),
          entry(0x26, "its settings contradict each other"),
          entry(0x27, "it cannot run free; choose another sync"),
          entry(0x28, "it cannot run synchronised; choose sync: free-run"),
          entry(0x29, "free run needs sync managers with three buffers"),
          entry(0x2A, "its background watchdog ran out"),
          entry(0x2B, "it has no valid inputs or outputs"),
          entry(0x2C, "its sync signal has stopped"),
          entry(0x2D, "no sync signal has come"),
          entry(0x2E, "the cycle is too short for it"),
          entry(0x30, "its sync signals are set up wrongly"),
          entry(0x31, "its latch is set up wrongly"),
          entry(0x32, "its clock cannot lock to the master's frames"),
          entry(0x33, "frames come out of step with its sync signal"),
          entry(0x34, "too many frames were missed under distributed clocks"),
          entry(0x35, "it does not support this sync cycle"),
          entry(0x36, "it does not support this Sync0 cycle"),
          entry(0x37, "it does not support this Sync1 cycle"),
          entry(0x41, "an error in its AoE mailbox"),
          entry(0x42, "an error in its EoE mailbox"),
          entry(0x43, "an error in its CoE mailbox"),
          entry(0x44, "an error in its FoE mailbox"),
          entry(0x45, "an error in its SoE mailbox"),
          entry(0x4F, "an error in its vendor's mailbox"),
          entry(0x50, "its firmware has no access to the EEPROM"),
          entry(0x51, "its EEPROM has failed"),
          entry(0x52, "hardware attached to it is not ready"),
          entry(0x60, "it has restarted by itself"),
          entry(0x61, "its identification value has changed"),
          entry(0x70, "its modules are not the configured ones"),
          entry(0x80, "its supply voltage is too low"),
          entry(0x81, "its supply voltage is too high"),
          entry(0x82, "it is too cold"),
          entry(0x83, "it is too hot"),
          entry(0xF0, "its application controller has become available"));

  static AlStatusCode of(int code, List<AlStatusCode> vendors) {
    String unknown = code >= FIRST_OF_VENDOR ? "a code of the vendor's; see its manual" : "unknown";
    return vendors.stream()
        .filter(own -> own.code == code)
        .findFirst()
        .orElseGet(
            () -> new AlStatusCode(code, Kind.CONFIGURATION, STANDARD.getOrDefault(code, unknown)));
  }

  @Override
  public String toString() {
    return "AL status code 0x%04X: %s".formatted(code, meaning);
  }
}
