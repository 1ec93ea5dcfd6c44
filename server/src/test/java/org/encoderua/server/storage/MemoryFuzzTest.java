package org.encoderua.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.text;

import com.google.inject.Guice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.PropertyDefaults;
import org.encoderua.drivers.DriversModule;
import org.encoderua.drivers.core.BusType;
import org.encoderua.drivers.core.Feed;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Model;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.hostile.Seeds;
import org.encoderua.hostile.Target;
import org.encoderua.server.config.ConfigReader;
import org.encoderua.server.demo.MemoryLinks;

/** An encoder's file, from which each kind of master builds its nodes. No bus is started. */
@PropertyDefaults(tries = 100)
class MemoryFuzzTest extends Target {
  private static final List<String> BUSES =
      List.of(
          "type: canopen, link: 'memory:x', encoders: [{name: E, node-id: 10, description:"
              + " encoder.eds}]",
          "type: ethercat, link: 'memory:x', encoders: [{name: E, position: 0}]",
          "type: ethercat, link: 'memory:x', encoders: [{name: E, position: 0, description:"
              + " esi.xml}]",
          "type: profinet, link: 'memory:x', encoders: [{name: E, station: enc, description:"
              + " gsdml.xml}]");

  private final List<BusType.Plan> plans = new ArrayList<>();

  @Override
  protected List<byte[]> seeds() {
    return List.of(
        text(
            """
            #What encoder-ua remembers of E
            format=1
            family=generic
            entries=1000/UINT32 1008/TEXT 6004/UINT32 6030.01/INT16 6501/UINT32
            described-entries=2100\\t\\tFilter\\tUINT16\\tWRITE\\n2105.01\\tCams\\tCam \\u00e4\\tUINT16\\tREAD\\n2105.02\\tCams\\tCam 2\\tINT8\\tREAD
            described-device=11259375 5650 65539
            reference=serial number 7, 4096 of 16777216 counts cw, shift 0, offset -412573
            unstored=scaling restore
            """),
        text(
            """
            format=1
            profidrive-family=generic
            telegram=83
            parameters=P922 P979 P979.2 P65001 P65001.9
            described-module=16
            stored-scale-02ed00000009=8192 of 33554432 cw
            """));
  }

  @Override
  protected boolean run(byte[] input) throws Exception {
    Path file = file("encoders/E.properties", input);
    Memory memory;
    try {
      memory = FileMemory.open(file.getParent().getParent(), List.of("E"));
    } catch (StorageException e) {
      assertPrintable(e.getMessage());
      assertThat(Files.readAllBytes(file)).isEqualTo(input);
      return false;
    }
    for (BusType.Plan plan : plans()) {
      Model model = plan.create(new Feed(1), memory).encoders().get(0).initialModel();
      assertThat(model.parameters().stream().map(Parameter::id)).doesNotHaveDuplicates();
      assertThat(model.quantities()).contains(Quantity.COUNTS);
    }
    return true;
  }

  private List<BusType.Plan> plans() throws Exception {
    if (plans.isEmpty()) {
      MemoryLinks links =
          new MemoryLinks(
              () -> {
                throw new AssertionError("opened");
              },
              Map.of(
                  "x",
                  () -> {
                    throw new AssertionError("opened");
                  }));
      ConfigReader reader =
          Guice.createInjector(new DriversModule(), links).getInstance(ConfigReader.class);
      for (String bus : BUSES) {
        plans.add(
            reader
                .parse(
                    "buses: [{name: b, " + bus + "}]", "test", Seeds.resource("server/description"))
                .buses()
                .get(0)
                .plan());
      }
    }
    return plans;
  }
}
