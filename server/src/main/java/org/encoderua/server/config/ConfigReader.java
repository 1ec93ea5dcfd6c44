package org.encoderua.server.config;

import static java.util.Objects.requireNonNull;

import com.google.common.net.InetAddresses;
import jakarta.inject.Inject;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.encoderua.drivers.core.BusType;
import org.encoderua.drivers.core.Section;
import org.encoderua.drivers.core.Site;
import org.encoderua.server.config.Config.BusConfig;
import org.encoderua.server.config.Config.SecurityOptions;
import org.encoderua.server.config.Config.ServerOptions;
import org.encoderua.server.forward.MqttOptions;
import org.encoderua.server.history.Retention;
import org.encoderua.server.security.Role;
import org.encoderua.server.storage.StorageException;
import org.encoderua.server.storage.UserText;

/** Reads a configuration, and reports all of its faults at once. */
public final class ConfigReader {
  private static final int MOST_BYTES = 2 << 20;
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-]{1,64}");
  private static final Pattern HOST_NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,252}");

  /** Folders whose NodeIds begin as an encoder's would. */
  private static final Set<String> RESERVED = Set.of("buses", "gateway", "simulation");

  /** A bus whose type has yet to read its own keys. */
  private record Unread(
      String name,
      BusType type,
      Section section,
      Map<String, Section> encoders,
      Map<String, Axis> axes) {}

  private final Map<String, BusType> busTypes;

  @Inject
  public ConfigReader(Set<BusType> busTypes) {
    this.busTypes = busTypes.stream().collect(Collectors.toMap(BusType::name, type -> type));
  }

  public Config read(Path file) throws ConfigException {
    try {
      Path base = requireNonNull(file.toAbsolutePath().normalize().resolve("..")).normalize();
      return parse(UserText.read(file, MOST_BYTES), file.toString(), base);
    } catch (StorageException e) {
      throw new ConfigException(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Reads a configuration from its text.
   *
   * @param base the directory that its paths are relative to
   */
  public Config parse(String text, String fileName, Path base) throws ConfigException {
    Findings findings = new Findings(fileName);
    YamlSection root = YamlDocument.parse(text, findings);
    Site site = new Site(base);
    Section serverKeys = root.section("server");
    ServerOptions server = readServer(serverKeys, base, site);
    Optional<WebOptions> web = WebOptions.read(serverKeys, server.port(), site);
    SecurityOptions security = readSecurity(root.section("security"), server);
    Section history = root.section("history");
    Optional<Retention> retention =
        Optional.of(Retention.read(history)).filter(read -> history.flag("enabled").orElse(true));
    Optional<MqttOptions> mqtt = MqttOptions.read(root.section("mqtt"), base);
    if (mqtt.isPresent() && retention.isEmpty()) {
      history.error("enabled", "must be true, since mqtt publishes from the history");
    }
    List<Section> sections = root.sections("buses");
    List<BusConfig> buses = readBuses(sections, site, findings);
    root.reportUnknownKeys();
    if (sections.isEmpty() && !findings.hasErrors()) {
      root.error("buses", "lists no bus; add one with a name, type, link and encoders");
    }
    if (findings.hasErrors()) {
      throw findings.asException();
    }
    return new Config(server, security, web, retention, mqtt, buses, findings.lines());
  }

  private static ServerOptions readServer(Section server, Path base, Site site) {
    ServerOptions defaults = ServerOptions.defaults(base, ServerOptions.DEFAULT_PORT);
    InetAddress bind = ListenAddress.read(server, "bind");
    List<String> hostnames = server.texts("hostnames");
    for (String name : hostnames) {
      if (!HOST_NAME.matcher(name).matches() && !InetAddresses.isInetAddress(name)) {
        server.error("hostnames", "\"" + name + "\" is no host name; leave out scheme and port");
      } else if (name.contains("%")) {
        server.error("hostnames", "\"" + name + "\" has a zone, which no certificate can name");
      }
    }
    return new ServerOptions(
        bind,
        server.number("port", 1, 65_535).map(Long::intValue).orElse(defaults.port()),
        hostnames,
        readPath(server, "data-dir", site).orElse(defaults.dataDir()),
        readPath(server, "certs-dir", site).orElse(defaults.certsDir()));
  }

  private static Optional<Path> readPath(Section section, String key, Site site) {
    return section.text(key).flatMap(text -> site.file(section, key, text));
  }

  private static SecurityOptions readSecurity(Section security, ServerOptions server) {
    Role anonymous = security.choice("anonymous-role", Role.byName()).orElse(Role.NONE);
    if (anonymous.includes(Role.OPERATOR) && !server.bind().isLoopbackAddress()) {
      security.error(
          "anonymous-role",
          "above observer needs a loopback address in server.bind; give operators accounts");
    }
    return new SecurityOptions(security.flag("allow-unencrypted").orElse(false), anonymous);
  }

  private List<BusConfig> readBuses(List<Section> sections, Site site, Findings findings) {
    List<Unread> unread = sections.stream().flatMap(bus -> readBus(bus).stream()).toList();
    IdentityHashMap<Unread, BusType.Plan> plans = new IdentityHashMap<>();
    for (Unread bus :
        unread.stream().sorted(Comparator.comparing(each -> !each.type().canCarry())).toList()) {
      BusType.Plan plan = bus.type().configure(bus.name(), bus.section(), bus.encoders(), site);
      site.add(bus.name(), plan);
      plans.put(bus, plan);
    }
    List<BusConfig> buses = new ArrayList<>();
    for (Unread bus : unread) {
      BusType.Plan plan = requireNonNull(plans.get(bus));
      plan.review(bus.section());
      // A faulty bus may be the one that a line was meant to carry.
      boolean inUse = plan.carries() || (bus.type().canCarry() && findings.hasErrors());
      if (bus.encoders().isEmpty() && !inUse) {
        bus.section().warning("encoders", "lists no encoder");
      }
      buses.add(new BusConfig(bus.name(), plan, bus.axes()));
    }
    return buses;
  }

  private Optional<Unread> readBus(Section bus) {
    String name = readName(bus, "can0");
    bus.require("type", "canopen");
    Optional<BusType> type = bus.choice("type", busTypes);
    Map<String, Section> encoders = new LinkedHashMap<>();
    Map<String, Axis> axes = new LinkedHashMap<>();
    for (Section encoder : bus.sections("encoders")) {
      String encoderName = readName(encoder, "Hoist");
      if (RESERVED.contains(Scalars.lower(encoderName))) {
        encoder.error(
            "name", "\"" + encoderName + "\" names a folder of the server's; choose another");
      }
      // A missing or repeated name is reported already, and must not hide the other keys' faults.
      while (encoders.containsKey(encoderName)) {
        encoderName += "'" + encoders.size();
      }
      encoders.put(encoderName, encoder);
      axes.put(encoderName, Axis.read(encoder));
    }
    if (type.isEmpty()) {
      // Without a type there is no telling which keys are unknown.
      bus.keys();
      encoders.values().forEach(Section::keys);
    }
    return type.map(known -> new Unread(name, known, bus, encoders, axes));
  }

  private static String readName(Section section, String example) {
    section.require("name", example);
    Optional<String> name = section.text("name");
    if (name.isPresent() && !NAME.matcher(name.get()).matches()) {
      section.error(
          "name", "\"" + name.get() + "\" will not do; use up to 64 of A-Z, a-z, 0-9, _ and -");
    }
    // Names become file names, which some systems compare without case.
    name.ifPresent(given -> section.claim("name", Scalars.lower(given)));
    return name.orElse("an unnamed encoder");
  }
}
