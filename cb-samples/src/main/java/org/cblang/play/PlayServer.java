package org.cblang.play;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNSUPPORTED_TYPE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves the playground to this computer's own browser. Any page that the browser shows can send
 * requests here, so only those of the playground's own page are answered.
 */
public final class PlayServer implements AutoCloseable {
  static final int MAX_REQUEST_BYTES = 256 * 1024;

  /** Each may run a script, so this also bounds the memory and the processors that scripts take. */
  private static final int THREADS = 4;

  private static final long STACK_BYTES = 4L << 20;
  private static final int DEFAULT_PORT = 80;
  private static final String API = "/api/";

  /** Ace adds its own styles to the page. */
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private record Response(int status, String type, String body) {
    static Response refusal(int status, String reason) {
      return new Response(status, "text/plain", reason + "\n");
    }
  }

  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newFixedThreadPool(THREADS, work -> new Thread(null, work, "cb-play", STACK_BYTES));
  private final Playground playground = new Playground();
  private final Gson json = new Gson();

  private PlayServer(HttpServer server) {
    this.server = server;
  }

  /** Starts serving on a port of 127.0.0.1, or for 0 on a free one. */
  public static PlayServer start(int port) throws IOException {
    // The JDK's server has no other way to drop a client that never finishes its request.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "30");
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    PlayServer started =
        new PlayServer(HttpServer.create(new InetSocketAddress(loopback, port), 0));
    started.server.createContext("/", started::handle);
    started.server.setExecutor(started.threads);
    started.server.start();
    return started;
  }

  public URI address() {
    InetSocketAddress bound = server.getAddress();
    return URI.create(
        "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/");
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response = respond(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", response.type + "; charset=utf-8");
      headers.set("Content-Security-Policy", CONTENT_POLICY);
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      byte[] body = response.body.getBytes(UTF_8);
      boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(response.status, hasBody ? body.length : -1);
      if (hasBody) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private Response respond(HttpExchange exchange) throws IOException {
    if (!isOwn(exchange.getRequestHeaders())) {
      return Response.refusal(
          HTTP_FORBIDDEN, "Only the page at " + address() + " may use this server.");
    }
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
    String method = path.startsWith(API) ? "POST" : "GET";
    if (!exchange.getRequestMethod().equals(method)) {
      exchange.getResponseHeaders().set("Allow", method);
      return Response.refusal(HTTP_BAD_METHOD, "Use " + method + ".");
    }
    if (path.startsWith(API)) {
      return answer(path.substring(API.length()), exchange);
    }
    return Assets.find(path)
        .map(asset -> new Response(HTTP_OK, asset.type(), asset.text()))
        .orElse(Response.refusal(HTTP_NOT_FOUND, "There is no such page."));
  }

  /** Another site's name can be made to resolve to this computer, so the name itself is checked. */
  private boolean isOwn(Headers headers) {
    int port = server.getAddress().getPort();
    String suffix = port == DEFAULT_PORT ? "" : ":" + port;
    List<String> hosts = headers.getOrDefault("Host", List.of());
    return hosts.size() == 1
        && List.of("127.0.0.1" + suffix, "localhost" + suffix).contains(hosts.get(0))
        && headers.getOrDefault("Origin", List.of()).stream()
            .allMatch(("http://" + hosts.get(0))::equals);
  }

  private Response answer(String action, HttpExchange exchange) throws IOException {
    // Another site's form cannot send this type, and its script must ask first, which is refused.
    String type =
        Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Type"), "");
    if (!type.matches("application/json *(;.*)?")) {
      return Response.refusal(HTTP_UNSUPPORTED_TYPE, "Send application/json.");
    }
    byte[] body = exchange.getRequestBody().readNBytes(MAX_REQUEST_BYTES + 1);
    if (body.length > MAX_REQUEST_BYTES) {
      return Response.refusal(
          HTTP_ENTITY_TOO_LARGE,
          "The playground takes at most " + MAX_REQUEST_BYTES / 1024 + " KB at a time.");
    }
    try {
      Object answer =
          playground.answer(action, json.fromJson(new String(body, UTF_8), Request.class));
      return new Response(HTTP_OK, "application/json", json.toJson(answer));
    } catch (JsonParseException malformed) {
      return Response.refusal(
          HTTP_BAD_REQUEST, "The request is not the JSON that the playground sends.");
    } catch (Request.Invalid invalid) {
      return Response.refusal(HTTP_BAD_REQUEST, String.valueOf(invalid.getMessage()));
    } catch (RuntimeException fault) {
      return Response.refusal(
          HTTP_INTERNAL_ERROR, "A fault in cb, and not in your program: " + fault);
    }
  }
}
