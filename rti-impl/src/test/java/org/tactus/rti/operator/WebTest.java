package org.tactus.rti.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactus.rti.operator.web.WebServer;

/** Talks HTTP to the page's server as {@code tactus web} runs it, over a link to the executive. */
class WebTest extends Scene {
  private static final String RESIGN_SFO = "federation=Sky&federate=SFO&handle=1";

  private URI page;
  private String host;
  private String origin;
  private String key;

  @BeforeEach
  void servePage() throws Exception {
    Desk desk = keep(new RemoteDesk(designator));
    page = URI.create(keep(WebServer.start(0, desk)).address());
    host = "Host: " + page.getAuthority();
    origin = "Origin: http://" + page.getAuthority();
    key = "Tactus-Key: " + page.getFragment().substring("key=".length());
  }

  @Test
  void onlyThePageItselfCanResignAFederate() throws Exception {
    Player sfo = join("SFO");
    String elsewhere = "other.example:" + page.getPort();

    for (List<String> headers :
        List.of(
            List.of(host, origin),
            List.of(host, origin, "Tactus-Key: " + "0".repeat(32)),
            List.of(host, key),
            List.of(host, "Origin: null", key),
            List.of(host, "Origin: http://" + elsewhere, key),
            List.of(host, "Origin: http://127.0.0.1:1", key),
            List.of("Host: " + elsewhere, "Origin: http://" + elsewhere, key))) {
      assertThat(http("POST /api/resign", headers, RESIGN_SFO))
          .as("%s", headers)
          .startsWith("HTTP/1.1 403");
    }
    List<String> own = List.of(host, origin, key);
    assertThat(http("GET /api/resign?" + RESIGN_SFO, own, "")).startsWith("HTTP/1.1 405");
    assertThat(http("OPTIONS /api/resign", own, "")).doesNotContainIgnoringCase("Access-Control");
    assertThat(http("POST /api/resign", own, RESIGN_SFO + "7")).startsWith("HTTP/1.1 404");
    assertThat(http("POST /api/resign", own, "federation=%")).startsWith("HTTP/1.1 400");
    assertThat(http("POST /api/resign", own, "x".repeat(33 << 10))).startsWith("HTTP/1.1 413");
    assertThat(tactus("status").out()).contains("SFO");

    assertThat(http("POST /api/resign", own, RESIGN_SFO)).startsWith("HTTP/1.1 200");
    sfo.await("connectionLost");
  }

  @Test
  void showsNothingToAnotherSiteAndTheKeyToNobody() throws Exception {
    assertThat(InetAddress.getByName(page.getHost()).isLoopbackAddress()).isTrue();
    for (String path : List.of("/", "/page.js", "/api/status", "/metrics")) {
      assertThat(http("GET " + path, List.of("Host: localhost.other.example"), ""))
          .startsWith("HTTP/1.1 403");
      assertThat(http("GET " + path, List.of(host, "Origin: http://other.example"), ""))
          .startsWith("HTTP/1.1 403");
    }
    assertThat(http("GET /", List.of("Host: localhost:1234"), ""))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .doesNotContain(page.getFragment().substring("key=".length()));
    assertThat(http("GET /../web/Guard.class", List.of(host), "")).startsWith("HTTP/1.1 404");
  }

  @Test
  void metricsAreInPrometheussFormat() throws Exception {
    join("SFO").regulate(5).advanceTo(90);
    join("a\"b\\c\nd").constrain().ask(120);
    awaitWhy("SFO holds it");

    String response = http("GET /metrics", List.of(host), "");

    assertThat(response).contains("text/plain; version=0.0.4");
    List<String> lines = body(response).lines().toList();
    assertThat(lines)
        .contains(
            "tactus_federates{federation=\"Sky\"} 2",
            "tactus_stalls{federation=\"Sky\",kind=\"time\"} 1",
            "tactus_stalls{federation=\"Sky\",kind=\"save\"} 0",
            "tactus_federate_blocking{federation=\"Sky\",federate=\"SFO\"} 1",
            "tactus_federate_logical_time{federation=\"Sky\",federate=\"SFO\"} 90.0",
            "tactus_federate_galt{federation=\"Sky\",federate=\"a\\\"b\\\\c\\nd\"} 95.0",
            "# TYPE tactus_federate_sent_messages_total counter")
        .doesNotHaveDuplicates();
    String family = "";
    for (String line : lines) {
      if (line.startsWith("#")) {
        family = line.split(" ", -1)[2];
      } else {
        assertThat(line)
            .matches(family + "(\\{(\\w+=\"([^\"\\\\]|\\\\[\"\\\\n])*\",?)+})? [\\d.E-]+");
      }
    }
  }

  @Test
  void listsManyInstancesAPageAtATime() throws Exception {
    Player sfo = join("SFO").publish();
    join("ORD").rti.subscribeInteractionClass(sfo.letter);
    String generated = "";
    for (int i = 0; i < 2000; i++) {
      generated = sfo.rti.getObjectInstanceName(sfo.rti.registerObjectInstance(sfo.thing));
    }
    sfo.register("UA 1");
    sfo.rti.queryGALT();
    JsonObject thing =
        catalog("").getAsJsonArray("objectClasses").asList().stream()
            .map(each -> each.getAsJsonObject())
            .filter(each -> each.get("name").getAsString().equals("HLAobjectRoot.Thing"))
            .findAny()
            .orElseThrow();
    String things = "&class=" + thing.get("handle");

    assertThat(thing.toString())
        .contains("\"publishers\":[\"SFO\"],\"subscribers\":[],\"instances\":2001");
    assertThat(catalog("").get("interactionClasses").toString())
        .contains("Letter\",\"depth\":1,\"publishers\":[\"SFO\"],\"subscribers\":[\"ORD\"]");
    assertThat(catalog(things).get("total").getAsInt()).isEqualTo(2001);
    assertThat(catalog("").get("total").getAsInt()).isEqualTo(2001);
    assertThat(catalog(things).getAsJsonArray("instances")).hasSize(50);
    assertThat(catalog(things + "&skip=2000").getAsJsonArray("instances"))
        .isEqualTo(catalog("&instance=UA+1").getAsJsonArray("instances"))
        .singleElement()
        .asString()
        .contains("{\"federate\":null,\"attributes\":[\"Serial\"]}", "\"SFO\"", "\"Baton\"");
    assertThat(catalog("&instance=" + generated).get("total").getAsInt()).isOne();
    assertThat(catalog("&instance=UA").get("total").getAsInt()).isZero();
    assertThat(catalog("&class=99999").get("total").getAsInt()).isZero();
    assertThat(http("GET /api/catalog?federation=Sky&skip=-1", List.of(host), ""))
        .startsWith("HTTP/1.1 400");
    assertThat(http("GET /api/catalog?federation=Sea", List.of(host), ""))
        .startsWith("HTTP/1.1 404");
  }

  @Test
  void serveSaysWhenThePortThatItWasGivenForThePageIsTaken() {
    Result result = run("serve", "--port=0", "--web=" + page.getPort());

    assertThat(result.err()).contains("Cannot serve the page on TCP", "--web");
    assertThat(result.exit()).isOne();
  }

  private JsonObject catalog(String query) throws IOException {
    return json(body(http("GET /api/catalog?federation=Sky" + query, List.of(host), "")));
  }

  private static String body(String response) {
    return response.split("\r\n\r\n", 2)[1];
  }

  /** By hand, as the JDK's clients do not let a caller choose the Host header. */
  private String http(String line, List<String> headers, String body) throws IOException {
    try (Socket socket = new Socket(page.getHost(), page.getPort())) {
      socket.setSoTimeout(45_000);
      String request =
          "%s HTTP/1.1\r\n%s\r\nConnection: close\r\nContent-Length: %d\r\n\r\n%s"
              .formatted(line, String.join("\r\n", headers), body.length(), body);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
