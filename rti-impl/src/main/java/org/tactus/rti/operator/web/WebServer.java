package org.tactus.rti.operator.web;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.tactus.rti.host.Addresses;
import org.tactus.rti.operator.Desk;
import org.tactus.rti.operator.Json;
import org.tactus.rti.operator.Metrics;
import org.tactus.rti.operator.ReportJson;
import org.tactus.rti.wire.StatusMessages.Browse;
import org.tactus.rti.wire.StatusMessages.Expel;

/** Serves the live page, what it asks for, and the metrics. It listens on loopback alone. */
public final class WebServer implements AutoCloseable {
  private static final int MOST_THREADS = 32;
  private static final int MOST_BODY_BYTES = 32 << 10;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  private record Response(int status, String type, String body) {
    static Response ok(String type, String body) {
      return new Response(HTTP_OK, type, body);
    }

    static Response error(int status, Exception cause) {
      return new Response(status, "text/plain", cause.getMessage() + "\n");
    }
  }

  private final Desk desk;
  private final Sampler sampler;
  private final Guard guard = new Guard();
  private final HttpServer http;
  private final ExecutorService threads =
      new ThreadPoolExecutor(0, MOST_THREADS, 10, TimeUnit.SECONDS, new SynchronousQueue<>());

  private WebServer(HttpServer http, Desk desk) {
    this.http = http;
    this.desk = desk;
    sampler = new Sampler(desk);
  }

  /**
   * Starts to serve on a TCP port, or on a free one for zero.
   *
   * @throws BindException if the port is taken
   */
  public static WebServer start(int port, Desk desk) throws IOException {
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    HttpServer http;
    try {
      http = HttpServer.create(address, 0);
    } catch (BindException e) {
      throw new BindException(
          "Cannot serve the page on TCP %s (%s); choose another port with --web"
              .formatted(Addresses.format(address), e.getMessage()));
    }
    WebServer server = new WebServer(http, desk);
    http.createContext("/", server::handle);
    http.setExecutor(server.threads);
    http.start();
    return server;
  }

  /** The page's address, with the key that lets it resign federates. */
  public String address() {
    return "http://" + Addresses.format(http.getAddress()) + "/#key=" + guard.key();
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response = respond(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", response.type() + "; charset=utf-8");
      headers.set("Content-Security-Policy", POLICY);
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      byte[] body = response.body().getBytes(UTF_8);
      boolean bare = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(response.status(), bare ? -1 : body.length);
      if (!bare) {
        exchange.getResponseBody().write(body);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Response respond(HttpExchange exchange) throws InterruptedException {
    try {
      guard.checkReading(exchange.getRequestHeaders());
      String path = exchange.getRequestURI().getRawPath();
      boolean changes = path.equals("/api/resign");
      String allowed = changes ? "POST" : "GET|HEAD";
      if (!exchange.getRequestMethod().matches(allowed)) {
        exchange.getResponseHeaders().set("Allow", allowed.replace("|", ", "));
        throw new Rejection(HTTP_BAD_METHOD, "Use " + allowed.replace("|", " or "));
      }
      return changes ? resign(exchange) : read(path, exchange);
    } catch (Rejection e) {
      return Response.error(e.status, e);
    } catch (Desk.NotFound e) {
      return Response.error(HTTP_NOT_FOUND, e);
    } catch (IOException e) {
      return Response.error(HTTP_UNAVAILABLE, e);
    }
  }

  private Response read(String path, HttpExchange exchange)
      throws IOException, InterruptedException, Rejection {
    return switch (path) {
      case "/" -> asset("index.html", "text/html");
      case "/page.css" -> asset("page.css", "text/css");
      case "/icon.svg" -> asset("icon.svg", "image/svg+xml");
      case "/page.js", "/dom.js", "/federates.js", "/catalog.js" ->
          asset(path.substring(1), "text/javascript");
      case "/metrics" -> Response.ok("text/plain; version=0.0.4", Metrics.of(sampler.report()));
      case "/api/status" -> Response.ok("application/json", ReportJson.of(sampler.report()));
      case "/api/catalog" -> catalog(Form.parse(exchange.getRequestURI().getRawQuery()));
      default -> throw new Rejection(HTTP_NOT_FOUND, "There is no such page; see / and /metrics");
    };
  }

  private Response catalog(Form form) throws IOException, Rejection {
    Browse query =
        new Browse(
            form.required("federation"),
            form.number("class"),
            form.text("instance"),
            form.number("skip"));
    return Response.ok("application/json", Json.of(desk.browse(query)));
  }

  private Response resign(HttpExchange exchange) throws IOException, Rejection {
    guard.checkChanging(exchange.getRequestHeaders());
    byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
    if (body.length > MOST_BODY_BYTES) {
      throw new Rejection(HTTP_ENTITY_TOO_LARGE, "The form is longer than any two names can be");
    }
    Form form = Form.parse(new String(body, UTF_8));
    desk.expel(
        new Expel(form.required("federation"), form.required("federate"), form.number("handle")));
    return Response.ok("text/plain", "Resigned\n");
  }

  private static Response asset(String name, String type) throws IOException {
    try (InputStream in = Objects.requireNonNull(WebServer.class.getResourceAsStream(name), name)) {
      return Response.ok(type, new String(in.readAllBytes(), UTF_8));
    }
  }
}
