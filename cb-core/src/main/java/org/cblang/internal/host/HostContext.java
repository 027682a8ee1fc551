package org.cblang.internal.host;

import org.cblang.internal.model.Environment;
import org.cblang.internal.model.Probes;
import org.cblang.internal.model.SnippetFrame;
import org.jspecify.annotations.Nullable;

/**
 * What a compiler tells the stock checker about its host.
 *
 * @param environment the dialect's library with the host's exposures
 * @param snippet what statements outside any class become; null if they are not allowed
 * @param probes null unless calls are to be explained
 */
public record HostContext(
    Environment environment, @Nullable SnippetFrame snippet, @Nullable Probes probes) {
  public HostContext(Environment environment, @Nullable SnippetFrame snippet) {
    this(environment, snippet, null);
  }
}
