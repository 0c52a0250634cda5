package org.tactus.rti.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Headless Chromium, driven through ChromeDriver by the W3C WebDriver protocol. */
final class Browser implements AutoCloseable {
  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Path chromium = find("chromium", "chromium-browser", "google-chrome");
  private final Path folder;
  private final Process driver;
  private String session = "";

  /** Skips the test without Chromium, but never in CI. All files go into the folder. */
  Browser(Path folder) throws IOException {
    this.folder = folder;
    ProcessBuilder builder = new ProcessBuilder(find("chromedriver").toString(), "--port=0");
    for (String variable : List.of("TMPDIR", "XDG_CONFIG_HOME", "XDG_CACHE_HOME")) {
      builder.environment().put(variable, folder.toString());
    }
    driver = builder.redirectErrorStream(true).start();
  }

  private static Path find(String... names) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(directory -> Stream.of(names).map(name -> Path.of(directory, name)))
            .filter(Files::isExecutable)
            .findFirst();
    String need = "This test needs " + names[0] + " on the PATH";
    assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), need);
    return found.orElseThrow(() -> new AssertionError(need));
  }

  void open(String address) throws Exception {
    if (session.isEmpty()) {
      start();
    }
    post("/url", Map.of("url", address));
  }

  private void start() throws Exception {
    String port = Scene.lineAfter("started successfully on port", driver).replace(".", "");
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1280,1000",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start its sandbox as root.
      flags.add("--no-sandbox");
    }
    Map<String, ?> wanted =
        Map.of(
            "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags),
            "goog:loggingPrefs", Map.of("browser", "WARNING"));
    session = "http://127.0.0.1:" + port + "/session";
    JsonElement started = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
    session += "/" + started.getAsJsonObject().get("sessionId").getAsString();
  }

  /** The text of each visible element that a selector finds. */
  List<String> texts(String selector) throws Exception {
    String script =
        "return [...document.querySelectorAll(arguments[0])]"
            + ".filter(e => e.checkVisibility()).map(e => e.textContent)";
    return run(script, selector).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  JsonElement run(String script, Object... arguments) throws Exception {
    return post("/execute/sync", Map.of("script", script, "args", List.of(arguments)));
  }

  void click(String selector) throws Exception {
    JsonElement found = post("/element", Map.of("using", "css selector", "value", selector));
    post("/element/" + found.getAsJsonObject().get(ELEMENT).getAsString() + "/click", Map.of());
  }

  /** Script errors, failed requests and breaches of the content security policy so far. */
  List<JsonElement> complaints() throws Exception {
    return post("/se/log", Map.of("type", "browser")).getAsJsonArray().asList();
  }

  private JsonElement post(String path, Map<String, ?> body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(session + path))
            .timeout(Duration.ofSeconds(80))
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body)))
            .build();
    HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return Scene.json(response.body()).get("value");
  }

  /** Ends ChromeDriver and all that it has started, so that none writes to the folder any more. */
  @Override
  public void close() throws Exception {
    List<ProcessHandle> all =
        Stream.concat(driver.descendants(), Stream.of(driver.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    // An orphan that nobody has reaped yet counts as alive, but has no command.
    Scene.until(
        () -> all.stream().anyMatch(each -> each.info().command().isPresent()), any -> !any);
  }
}
