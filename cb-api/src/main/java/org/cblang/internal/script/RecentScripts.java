package org.cblang.internal.script;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What the engines of one factory have evaluated, by its text, for clients that never compile, or
 * that take a new engine each time. It keeps nothing alive: a loaded program stays until the JVM
 * next unloads classes, which for one in steady use is seldom.
 */
final class RecentScripts {
  private final Map<String, WeakReference<Script>> scripts = new WeakHashMap<>();

  synchronized @Nullable Script find(String text) {
    WeakReference<Script> script = scripts.get(text);
    return script == null ? null : script.get();
  }

  synchronized void add(Script script) {
    // An earlier entry's key would stay, and it may be dropped sooner than this script.
    scripts.remove(script.source.text());
    scripts.put(script.source.text(), new WeakReference<>(script));
  }
}
