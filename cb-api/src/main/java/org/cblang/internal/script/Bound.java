package org.cblang.internal.script;

import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.cblang.internal.host.Exposure;
import org.jspecify.annotations.Nullable;

/**
 * The bindings that a text may mention, as they were at one moment. They are looked up by name and
 * never listed, since another thread may be adding to them.
 */
final class Bound {
  private static final int RECENT_WORDS = 64;

  final ScriptContext context;
  final Map<String, @Nullable Object> values = new HashMap<>();

  Bound(ScriptContext context, String[] names) {
    this.context = context;
    for (String name : names) {
      Object value = context.getAttribute(name);
      if (value != null || context.getAttributesScope(name) >= 0) {
        values.put(name, value);
      }
    }
  }

  /** Only the JDK's own classes surely have no more than they list. */
  static boolean isEmpty(ScriptContext context) {
    return context.getClass() == SimpleScriptContext.class
        && isEmpty(context.getBindings(ScriptContext.ENGINE_SCOPE))
        && isEmpty(context.getBindings(ScriptContext.GLOBAL_SCOPE));
  }

  private static boolean isEmpty(@Nullable Bindings bindings) {
    return bindings == null || (bindings.getClass() == SimpleBindings.class && bindings.isEmpty());
  }

  /** Returns each word of a text that could be a name, wherever it stands. */
  static String[] wordsOf(String text) {
    Set<String> words = new HashSet<>();
    // Most words are repeats, and one that is found here costs no new string.
    String[] recent = new String[RECENT_WORDS];
    char[] chars = text.toCharArray();
    for (int start = 0, end; start < chars.length; start = end + 1) {
      int hash = 0;
      for (end = start; end < chars.length && isPartOfName(chars[end], end == start); end++) {
        hash = hash * 31 + chars[end];
      }
      int slot = hash & (RECENT_WORDS - 1);
      String word = recent[slot];
      if (end > start
          && (word == null || word.length() != end - start || !text.startsWith(word, start))) {
        recent[slot] = text.substring(start, end);
        words.add(recent[slot]);
      }
    }
    return words.toArray(new String[0]);
  }

  private static boolean isPartOfName(char c, boolean isFirst) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z')
          || (c >= 'A' && c <= 'Z')
          || c == '_'
          || (!isFirst && c >= '0' && c <= '9');
    }
    return isFirst ? Character.isLetter(c) : Character.isLetterOrDigit(c);
  }

  Map<String, ValueType> types(boolean withElements) {
    Map<String, ValueType> types = new HashMap<>();
    for (Map.Entry<String, @Nullable Object> binding : values.entrySet()) {
      Object value = binding.getValue();
      types.put(
          binding.getKey(),
          value == null
              ? ValueType.UNKNOWN
              : withElements
                  ? ElementTypes.of(value)
                  : new ValueType(Exposure.visibleType(value.getClass()), List.of()));
    }
    return types;
  }

  /** Tells whether each variable that has a value has one of its declared class. */
  boolean fit(Map<String, Type> declared) {
    for (Map.Entry<String, Type> variable : declared.entrySet()) {
      Object value = values.get(variable.getKey());
      Class<?> type = ValueType.rawClass(variable.getValue());
      // A box is compiled as its primitive, which cannot be null.
      boolean fits =
          value == null
              ? !values.containsKey(variable.getKey()) || !MethodType.methodType(type).hasWrappers()
              : type.isInstance(value);
      if (!fits) {
        return false;
      }
    }
    return true;
  }
}
