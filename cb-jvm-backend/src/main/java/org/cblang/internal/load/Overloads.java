package org.cblang.internal.load;

import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among methods or constructors by the values of a host's arguments, as C# would. */
final class Overloads {
  /**
   * One way to call.
   *
   * @param targets the type that each given argument goes to
   * @param expands whether the last arguments make a {@code params} array
   * @param omitted the values of the parameters that are left out
   */
  @SuppressWarnings("ArrayRecordComponent") // Forms are never compared or hashed.
  private record Form(Executable method, Class<?>[] targets, boolean expands, List<?> omitted) {
    boolean isPlain() {
      return !expands && omitted.isEmpty();
    }
  }

  private final LoadedProgram program;
  private final @Nullable Object[] arguments;

  Overloads(LoadedProgram program, @Nullable Object[] arguments) {
    this.program = program;
    this.arguments = arguments;
  }

  /** Takes the methods of derived classes first. Returns null if none takes the arguments. */
  @Nullable Call choose(List<? extends Executable> candidates) {
    List<Form> forms = new ArrayList<>();
    for (Executable candidate : candidates) {
      Form form = MethodMatcher.isPublic(candidate) ? formOf(candidate) : null;
      if (form != null) {
        forms.add(form);
      }
    }
    Form best = null;
    for (Form form : forms) {
      if (!isHidden(form, forms) && (best == null || isBetter(form, best))) {
        best = form;
      }
    }
    return best == null ? null : new Call(program, best.method, allArguments(best));
  }

  private @Nullable Form formOf(Executable method) {
    Class<?>[] parameters = method.getParameterTypes();
    int missing = parameters.length - arguments.length;
    List<?> defaults = program.detailsOf(method).defaults();
    if (missing >= 0 && missing <= defaults.size()) {
      Class<?>[] targets = Arrays.copyOf(parameters, arguments.length);
      if (fit(targets)) {
        return new Form(
            method, targets, false, defaults.subList(defaults.size() - missing, defaults.size()));
      }
    }
    if (!method.isVarArgs() || missing > 1) {
      return null;
    }
    int last = parameters.length - 1;
    Class<?>[] targets = Arrays.copyOf(parameters, arguments.length);
    Arrays.fill(targets, last, targets.length, parameters[last].getComponentType());
    return fit(targets) ? new Form(method, targets, true, List.of()) : null;
  }

  private boolean fit(Class<?>[] targets) {
    boolean fit = true;
    for (int i = 0; i < targets.length; i++) {
      fit &= Arguments.accepts(arguments[i], targets[i]);
    }
    return fit;
  }

  /**
   * A method of a base class is no candidate if one of a derived class fits (standard, 12.8.10.2).
   */
  private static boolean isHidden(Form form, List<Form> forms) {
    boolean hidden = false;
    for (int i = 0; forms.size() > 1 && i < forms.size(); i++) {
      Class<?> own = originOf(form.method);
      Class<?> other = originOf(forms.get(i).method);
      hidden |= own != other && own.isAssignableFrom(other);
    }
    return hidden;
  }

  /** An override counts as the method that it overrides, whose Java name no other method has. */
  private static Class<?> originOf(Executable method) {
    Class<?> origin = method.getDeclaringClass();
    for (Class<?> level = origin.getSuperclass(); level != null; level = level.getSuperclass()) {
      for (Method above : level.getDeclaredMethods()) {
        if (above.getName().equals(method.getName())
            && Arrays.equals(above.getParameterTypes(), method.getParameterTypes())) {
          origin = level;
        }
      }
    }
    return origin;
  }

  private static boolean isBetter(Form one, Form other) {
    if (!Arrays.equals(one.targets, other.targets)) {
      return MethodMatcher.isAsSpecific(one.targets, other.targets);
    }
    // C Flat has a function and a procedure of one name.
    return one.isPlain() == other.isPlain()
        ? hasResult(one.method) && !hasResult(other.method)
        : one.isPlain();
  }

  private static boolean hasResult(Executable method) {
    return method instanceof Method named && named.getReturnType() != void.class;
  }

  private @Nullable Object[] allArguments(Form form) {
    Class<?>[] parameters = form.method.getParameterTypes();
    List<@Nullable Object> all = new ArrayList<>(Arrays.asList(arguments));
    all.addAll(form.omitted);
    if (form.expands) {
      int last = parameters.length - 1;
      Class<?> element = parameters[last].getComponentType();
      List<@Nullable Object> rest = all.subList(last, all.size());
      Object array = Array.newInstance(element, rest.size());
      for (int i = 0; i < rest.size(); i++) {
        Array.set(array, i, Arguments.convert(rest.get(i), element));
      }
      rest.clear();
      all.add(array);
    }
    return all.toArray();
  }
}
