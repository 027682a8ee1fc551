package org.cblang.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The files of the page. Only those that are listed here can be asked for. */
final class Assets {
  private static final String ACE = "META-INF/resources/webjars/ace/1.23.4/src-min-noconflict";
  private static final Set<String> OWN =
      Set.of(
          "/index.html",
          "/playground.css",
          "/playground.js",
          "/cb-editor.css",
          "/cb-editor.js",
          "/cb-mode.js",
          "/examples.js",
          "/icon.svg");
  private static final Set<String> OF_ACE =
      Set.of("/ace.js", "/ext-language_tools.js", "/ext-searchbox.js", "/mode-csharp.js");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  record Asset(String type, String text) {}

  private Assets() {}

  static Optional<Asset> find(String path) throws IOException {
    String name = path.equals("/") ? "/index.html" : path;
    if (!OWN.contains(name) && !OF_ACE.contains(name)) {
      return Optional.empty();
    }
    String text =
        Resources.toString(
            Resources.getResource(
                Assets.class, (OWN.contains(name) ? "/playground" : "/" + ACE) + name),
            UTF_8);
    return Optional.of(
        new Asset(
            Objects.requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1))), text));
  }
}
