package org.encoderua.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.encoderua.server.rig.Cli;
import org.junit.jupiter.api.Test;

class StatusPageTest extends PageRig {
  private static final String LABELS = "{bus=\"can0\",encoder=\"E\"";

  /** The driver itself reads the hardware version only when it connects. */
  private static final String READ_OF_1009 = "601#400910";

  private void servePage() throws Exception {
    node.setShaft(2.25);
    servePage("hostnames: [gw1.example]", "unit: mm, per-revolution: 250");
    awaitPosition("Good");
  }

  private String metrics() throws IOException {
    return get("/metrics").body();
  }

  @Test
  void aFaultTakesTheValuesAwayAndRaisesItsAlarmButIsNoReasonToRestart() throws Exception {
    servePage();
    eventually(
        () -> {
          JsonObject encoder = encoder();
          assertThat(encoder.get("position")).isEqualTo(json("{status: Good, value: 562.5}"));
          assertThat(encoder.get("counts")).isEqualTo(json("{status: Good, value: '18432'}"));
          assertThat(encoder.get("health").getAsString()).isEqualTo("NORMAL");
          assertThat(metrics().lines())
              .contains(
                  "encoderua_encoder_position" + LABELS + ",unit=\"mm\"} 562.5",
                  "encoderua_encoder_position_counts" + LABELS + "} 18432.0",
                  "encoderua_encoder_velocity" + LABELS + ",unit=\"mm/s\"} 0.0",
                  "encoderua_encoder_position_good" + LABELS + "} 1.0",
                  "encoderua_alarms_active{source=\"E\"} 0.0");
        });

    node.setPositionFault(true);
    awaitPosition("Bad_SensorFailure");
    eventually(
        () -> {
          assertThat(encoder().getAsJsonObject("position").keySet())
              .containsExactly("status", "reason");
          assertThat(api("status").getAsJsonArray("alarms").toString())
              .contains("\"message\":\"Alarm: Position error\"", "\"active\":true");
          assertThat(metrics())
              .contains(
                  "encoderua_encoder_position_good" + LABELS + "} 0.0",
                  "encoderua_encoder_health" + LABELS + ",state=\"failure\"} 1.0",
                  "encoderua_alarm_severity{alarm=\"Alarm0\",source=\"E\"} 800.0")
              .doesNotContain("encoder_position{", "position_counts{", "encoder_velocity{");
        });
    assertThat(get("/health"))
        .extracting(Answer::status, Answer::body)
        .containsExactly(200, "ok\n");
  }

  @Test
  void aFaultBetweenTwoPollsLeavesItsMark() throws Exception {
    servePage();
    client = server.connect();
    long before = variable("E.Channel.Position").statusChanges();
    node.setPositionFault(true);
    client.await("E.Channel.Position", "Bad_SensorFailure");
    node.setPositionFault(false);
    client.await("E.Channel.Position", "Good");
    eventually(
        () -> assertThat(encoder().get("statusChanges").getAsLong()).isGreaterThan(before + 1));
  }

  @Test
  void anAbsentEncoderIsWaitedForAndTheServerIsHealthy() throws Exception {
    node.setConnected(false);
    servePage("", "");
    assertThat(get("/health").status()).isEqualTo(200);
    eventually(
        () -> {
          assertThat(encoder().getAsJsonObject("position").has("value")).isFalse();
          assertThat(api("encoders/E").getAsJsonArray("nodeIds").get(0).getAsString())
              .isEqualTo("ns=2;s=E.Channel.Position");
          assertThat(api("encoders/E/parameters").getAsJsonArray("parameters")).isEmpty();
          assertThat(metrics()).contains("encoderua_encoder_position_good" + LABELS + "} 0.0");
        });
  }

  @Test
  void theMetricsKeepTheirNamesAndEscapeTheirLabels() throws Exception {
    servePage();
    variable("E.Model").setGood(LocalizedText.english("a\"} 1\nb\\"));
    eventually(
        () -> {
          String text = metrics();
          assertThat(text).contains("model=\"a\\\"} 1\\nb\\\\\"");
          assertThat(
                  text.lines()
                      .filter(line -> line.startsWith("# TYPE encoderua_"))
                      .map(line -> line.substring("# TYPE encoderua_".length())))
              .containsExactlyInAnyOrder(
                  "alarms_active gauge",
                  "alarms_unacknowledged gauge",
                  "build_info gauge",
                  "bus_connection gauge",
                  "bus_drops_total counter",
                  "bus_estimated_load_ratio gauge",
                  "bus_frames_total counter",
                  "bus_reconnects_total counter",
                  "encoder_connection gauge",
                  "encoder_drops_total counter",
                  "encoder_health gauge",
                  "encoder_info gauge",
                  "encoder_position gauge",
                  "encoder_position_counts gauge",
                  "encoder_position_good gauge",
                  "encoder_reconnects_total counter",
                  "encoder_samples_total counter",
                  "encoder_velocity gauge",
                  "start_time_seconds gauge",
                  "values_current gauge");
        });
  }

  @Test
  void whileTheFeedIsStuckNoValueIsServedAndTheHealthFails() throws Exception {
    servePage();
    CompletableFuture<Void> freed = new CompletableFuture<>();
    variable("E.Counts").keepWith(value -> freed.join());
    try {
      eventually(() -> assertThat(get("/api/v1/status").status()).isEqualTo(503));
      assertThat(get("/api/v1/encoders/E").body()).contains("fallen behind");
      assertThat(metrics())
          .contains("encoderua_values_current 0.0", "position_good" + LABELS + "} 0.0")
          .doesNotContain("encoder_position{");
      eventually(() -> assertThat(get("/health").status()).isEqualTo(503));
    } finally {
      freed.complete(null);
    }
    eventually(() -> assertThat(get("/health").status()).isEqualTo(200));
    awaitPosition("Good");
  }

  @Test
  void parametersAreReadOnlyWhenAskedForAndNotForEachRequest() throws Exception {
    servePage();
    wire.forget();
    eventually(() -> assertThat(api("encoders/E").toString()).contains("Hengstler"));
    metrics();
    assertThat(wire.frames(READ_OF_1009)).isEmpty();

    long began = System.nanoTime();
    eventually(
        () -> {
          Map<String, JsonObject> entries = new LinkedHashMap<>();
          for (JsonElement each : api("encoders/E/parameters").getAsJsonArray("parameters")) {
            entries.put(each.getAsJsonObject().get("id").getAsString(), each.getAsJsonObject());
          }
          assertThat(entries.keySet()).containsSubsequence("1000", "100A", "1018.04", "6001");
          assertThat(entries.get("6001").get("reading"))
              .isEqualTo(json("{status: Good, value: '8192'}"));
          assertThat(entries.get("1009").get("reading").toString()).contains("HW-V2");
          assertThat(entries.get("6001").get("unit").getAsString()).isEqualTo("counts");
          assertThat(entries.get("6504").get("meaning").getAsString())
              .isEqualTo("Position error; Hardware check failed");
        });
    long periods = 1 + Duration.ofNanos(System.nanoTime() - began).toSeconds() / 10;
    assertThat((long) wire.frames(READ_OF_1009).size()).isBetween(1L, periods);
    assertThat(wire.writesTo(1)).isEmpty();
  }

  @Test
  void onlyReadsForOurOwnHostAreAnsweredAndEachAnswerConfinesTheBrowser() throws Exception {
    servePage();
    assertThat(server.server.readyText())
        .endsWith("\nstatus page at http://127.0.0.1:" + port + "/");
    Map<String, Integer> statuses = new LinkedHashMap<>();
    statuses.put("GET / | 127.0.0.1:8000", 200);
    statuses.put("GET / | [::1]", 200);
    statuses.put("GET / | GW1.example", 200);
    statuses.put("GET /assets/uplot.js | localhost", 200);
    statuses.put("GET /metrics | other.example", 421);
    statuses.put("GET /health | localhost.other.example", 421);
    statuses.put("GET / | 127.0.0.1.other.example", 421);
    statuses.put("POST /api/v1/status | localhost", 405);
    statuses.put("OPTIONS / | localhost", 405);
    statuses.put("GET /api/v1/encoders/Gateway | localhost", 404);
    statuses.put("GET /assets/absent.js | localhost", 404);
    statuses.put("GET /assets/../Gate.class | localhost", 404);
    statuses.put("GET /%2e%2e/<b> | localhost", 400);
    statuses.put("GET / | [::1%nowhere]", 400);
    for (Map.Entry<String, Integer> each : statuses.entrySet()) {
      String[] words = each.getKey().split(" \\| ");
      Answer answer = send(words[0] + " HTTP/1.1", "Host: " + words[1]);
      assertThat(answer.status()).as(each.getKey()).isEqualTo(each.getValue());
      assertThat(answer.head())
          .contains("Content-Security-Policy: default-src 'none'", "nosniff", "no-store")
          .doesNotContain("unsafe-", "Server:");
    }
    assertThat(send("HEAD / HTTP/1.1", "Host: localhost"))
        .extracting(Answer::status, Answer::body)
        .containsExactly(200, "");
  }

  @Test
  void clientsThatNeitherFinishNorReadHoldUpNobody() throws Exception {
    servePage();
    String greedy = "GET /assets/uplot.js HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(100);
    List<Socket> idle = new ArrayList<>();
    try {
      for (int i = 0; i < 20; i++) {
        idle.add(open());
        String text = i % 2 == 0 ? greedy : "GET / HTTP/1.1\r\nHo";
        idle.get(i).getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
      }
      node.setShaft(1);
      eventually(
          () ->
              assertThat(encoder().get("position")).isEqualTo(json("{status: Good, value: 250}")));
    } finally {
      for (Socket socket : idle) {
        socket.close();
      }
    }
  }

  @Test
  void aPortInUseIsOneLineAndTouchesNothing() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int number = taken.getLocalPort();
      Cli demo = Cli.run("", "demo", "--port", 0, "--http-port", number, "--dir", directory);
      assertThat(demo.status()).isEqualTo(1);
      assertThat(demo.err().lines())
          .singleElement()
          .asString()
          .contains("127.0.0.1:" + number + " for the status page", "already in use");
      assertThat(directory).isEmptyDirectory();
    }
  }
}
