package org.tactus.rti.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tactus.rti.cli.Tactus;

/** The page of a real {@code tactus serve}, in a real browser. */
class PageTest extends Scene {
  private static final String MARKUP = "<img src=x onerror=alert(1)><script>alert(2)</script>";

  private Browser browser;

  @Test
  @Timeout(180)
  void anOperatorWatchesTimeAdvanceAndResignsTheFederateThatStopsIt() throws Exception {
    browser = keep(new Browser(folder));
    Process serve = java(Tactus.class, "serve", "--port=0", "--saves=" + folder);
    designator = "connectTimeout=30;address=" + lineAfter("listening on", serve).split(" ", -1)[0];
    String address = lineAfter("page is at", serve);
    Player ord = keep(new Player(designator, MARKUP, "ORD")).regulate(5).constrain().subscribe();
    Player sfo = keep(new Player(designator, MARKUP, MARKUP)).regulate(5).constrain().publish();
    sfo.register(MARKUP);
    AtomicBoolean alive = new AtomicBoolean(true);
    inBackground(() -> fly(ord, new AtomicBoolean(true)));
    Future<?> flight = begin(() -> fly(sfo, alive));
    browser.open(address);

    List<Double> first = until(this::times, times -> times.size() == 2);
    until(this::times, times -> times.get(0) > first.get(0) && times.get(1) > first.get(1));
    until(() -> browser.texts("td.sent"), rates -> !rates.contains("0"));
    await("#instances td.name", MARKUP);
    assertThat(browser.texts("#instances .chip")).contains(MARKUP, "unowned");
    assertThat(browser.texts("#classes tr"))
        .contains("Thing" + MARKUP + "ORD" + 1, "Letter" + MARKUP + "ORD");

    alive.set(false);
    flight.get();
    await(".lane.blocker .name", MARKUP);
    assertThat(browser.texts(".explanation"))
        .singleElement()
        .asString()
        .contains("ORD waits for time", MARKUP);
    double stalledAt = times().get(0);

    browser.click("#federate-rows tr:nth-child(2) button");
    assertThat(browser.texts("#question")).singleElement().asString().contains(MARKUP);
    assertThat(
            browser
                .run("return document.querySelectorAll('body script, [onerror]').length")
                .getAsInt())
        .isZero();
    browser.click("#resign");
    sfo.await("connectionLost");
    until(this::times, times -> times.size() == 1 && times.get(0) > stalledAt);
    assertThat(browser.complaints()).isEmpty();

    browser.open(anotherSiteThatResignsOrd(URI.create(address)));
    browser.click("button");
    await("pre", "The request does not come from this page\n");
    browser.open(address);
    await(".lane .name", "ORD");

    serve.destroy();
    await("#link", "Not live");
  }

  /** Serves a form of another origin, which a browser posts without asking the receiver first. */
  private String anotherSiteThatResignsOrd(URI page) throws IOException {
    byte[] form =
        """
        <form method="post" action="%s">
          <input name="federation" value="%s"><input name="federate" value="ORD"><button>Go</button>
        </form>"""
            .formatted(page.resolve("/api/resign"), MARKUP)
            .getBytes(UTF_8);
    HttpServer site = HttpServer.create(new InetSocketAddress(page.getHost(), 0), 0);
    site.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, form.length);
            exchange.getResponseBody().write(form);
          }
        });
    site.start();
    keep(() -> site.stop(0));
    return "http://" + page.getHost() + ":" + site.getAddress().getPort();
  }

  private static Void fly(Player player, AtomicBoolean alive) throws Exception {
    for (int time = 1; alive.get(); time++) {
      player.advanceTo(time);
      Thread.sleep(10);
    }
    return null;
  }

  private List<Double> times() throws Exception {
    return browser.texts(".lane .time").stream()
        .map(text -> Double.valueOf(text.replace(",", "")))
        .toList();
  }

  private void await(String selector, String text) throws Exception {
    until(() -> browser.texts(selector), texts -> texts.contains(text));
  }
}
