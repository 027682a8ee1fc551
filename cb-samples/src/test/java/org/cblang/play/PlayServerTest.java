package org.cblang.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Sends requests to a server of its own. They are written out, since Java's clients set Host
 * themselves.
 */
class PlayServerTest {
  private static final String JSON = "Content-Type: application/json";
  private static final Map<String, Object> ORDER =
      Map.of("vip", true, "items", List.of(Map.of("name", "pot", "cents", 300, "quantity", 2)));

  private static PlayServer server;
  private static String host;

  @BeforeAll
  static void start() throws IOException {
    server = PlayServer.start(0);
    host = "Host: " + server.address().getAuthority();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String send(String request, String body, String... headers) throws IOException {
    try (Socket socket = new Socket(server.address().getHost(), server.address().getPort())) {
      String head =
          String.join("\r\n", headers).replace("PORT", String.valueOf(server.address().getPort()));
      String message =
          request
              + " HTTP/1.1\r\n"
              + head
              + "\r\nConnection: close\r\nContent-Length: "
              + body.getBytes(UTF_8).length
              + "\r\n\r\n"
              + body;
      socket.getOutputStream().write(message.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static String ask(String action, String language, String text, Object... more)
      throws IOException {
    Map<Object, Object> request = new HashMap<>(Map.of("language", language, "text", text));
    for (int i = 0; i < more.length; i += 2) {
      request.put(more[i], more[i + 1]);
    }
    return send("POST /api/" + action, new Gson().toJson(request), host, JSON);
  }

  @Test
  void listensOnLoopbackOnly() {
    assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
  }

  @ParameterizedTest
  @CsvSource({
    "Host: 127.0.0.1:PORT,            Origin: http://127.0.0.1:PORT, 200",
    "Host: localhost:PORT,            Accept: */*,                   200",
    "Host: other.test:PORT,           Origin: http://other.test:PORT, 403",
    "Host: localhost.other.test:PORT, Accept: */*,                   403",
    "Host: 127.0.0.1,                 Accept: */*,                   403",
    "Accept: */*,                     Accept: */*,                   403",
    "Host: 127.0.0.1:PORT,            Host: other.test,              403",
    "Host: 127.0.0.1:PORT,            Origin: http://other.test,     403",
    "Host: 127.0.0.1:PORT,            Origin: http://127.0.0.1:1,    403",
    "Host: 127.0.0.1:PORT,            Origin: null,                  403"
  })
  void answersOnlyItsOwnPage(String first, String second, int status) throws IOException {
    assertThat(send("GET /", "", first, second)).startsWith("HTTP/1.1 " + status);
    assertThat(send("POST /api/check", "{\"language\":\"cb\",\"text\":\"\"}", first, second, JSON))
        .startsWith("HTTP/1.1 " + status)
        .doesNotContainIgnoringCase("Access-Control");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET /ace.js              | text/plain       | 200 |
          GET /../META-INF/LICENSE | text/plain       | 404 |
          GET /api/run             | application/json | 405 |
          OPTIONS /api/run         | application/json | 405 |
          POST /api/run            | text/plain       | 415 | {"language":"cb","text":""}
          POST /api/run            | application/json | 400 |
          POST /api/run            | application/json | 400 | {"language":[
          POST /api/run            | application/json | 400 | {"language":"basic","text":""}
          POST /api/run            | application/json | 400 | {"language":"cb"}
          POST /api/run            | application/json | 400 | {"language":"rule","text":"1","order":{"items":[null]}}
          POST /api/view           | application/json | 400 | {"language":"cb","text":"","view":"NONE"}
          POST /api/erase          | application/json | 400 | {"language":"cb","text":""}
          POST /api/hover          | application/json | 200 | {"language":"cb","text":"a","row":-5,"column":99}
          """)
  void checksEachRequest(String request, String type, int status, String body) throws IOException {
    assertThat(send(request, body == null ? "" : body, host, "Content-Type: " + type))
        .startsWith("HTTP/1.1 " + status);
  }

  @Test
  void boundsTheSizeOfARequest() throws IOException {
    String small = "{\"language\":\"cbplus\",\"text\":\"\"}";
    String largest = small + " ".repeat(PlayServer.MAX_REQUEST_BYTES - small.length());
    assertThat(send("POST /api/check", largest, host, JSON)).startsWith("HTTP/1.1 200");
    assertThat(send("POST /api/check", largest + " ", host, JSON)).startsWith("HTTP/1.1 413");
  }

  @Test
  void letsThePageLoadNothingFromElsewhere() throws IOException {
    assertThat(send("GET /", "", host))
        .contains("default-src 'none'; script-src 'self';", "nosniff")
        .doesNotContain("https:");
  }

  @Test
  void runsWithInputAndSendsOutputAsData() throws IOException {
    assertThat(
            ask(
                "run",
                "cbplus",
                "Console.Write(Console.ReadLine()); Console.Error.Write('!'); return 3;",
                "input",
                "<b>"))
        .contains("application/json")
        .endsWith("{\"output\":\"\\u003cb\\u003e!\",\"result\":3,\"steps\":[]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cbplus | while (true) { }
          cbplus | var huge = new long[100_000_000];
          cbplus | int F() => F() + 1; F();
          cflat  | while (True) { print("again and again and again"); }
          rule   | var huge = new long[100_000_000]; return 1;
          """)
  void runsEverythingUnderLimits(String language, String text) throws IOException {
    assertThat(ask("run", language, text, "order", ORDER))
        .containsPattern("(?i)\"failure\":\"[^\"]*limit")
        .doesNotContain("\"result\"");
  }

  @Test
  void explainsARule() throws IOException {
    assertThat(ask("run", "rule", "order.Vip ? order.Total / 2 : order.Total", "order", ORDER))
        .contains(
            "\"result\":300",
            "\"text\":\"order.Vip\",\"count\":1,\"failures\":0,\"values\":[\"true\"]",
            "\"text\":\"order.Total\",\"count\":0");
  }

  @Test
  void showsTheOrderToRulesOnly() throws IOException {
    assertThat(ask("complete", "rule", "order.", "column", 6))
        .contains("\"Total\"")
        .doesNotContain("getTotal");
    assertThat(ask("check", "cbplus", "Order order = null;")).contains("\"error\"");
  }

  @Test
  void showsOnlyTheSyntaxTreeOfABrokenProgram() throws IOException {
    assertThat(ask("view", "cbplus", "missing();", "view", "AST")).contains("missing");
    assertThat(ask("view", "cbplus", "missing();", "view", "BYTECODE")).endsWith("null");
  }
}
