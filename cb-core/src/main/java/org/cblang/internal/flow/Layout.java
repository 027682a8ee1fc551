package org.cblang.internal.flow;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a variable that can be assigned one by one (standard, 9.4.1): the fields of a tuple
 * or of a program's struct, and theirs in turn. Each has a run of slots.
 */
final class Layout {
  static final Layout WHOLE = new Layout(1, Map.of());

  /** Structs that hold each other twice grow exponentially. One beyond these counts as a whole. */
  private static final int MAX_WIDTH = 4096;

  private static final int MAX_DEPTH = 32;

  /** A variable or a field, whose slots start at {@code first}. */
  record Part(int first, Layout layout) {
    int end() {
      return first + layout.width;
    }

    @Nullable Part field(String name) {
      Part field = layout.fields.get(name);
      return field == null ? null : new Part(first + field.first, field.layout);
    }
  }

  private final int width;
  private final Map<String, Part> fields;

  private Layout(int width, Map<String, Part> fields) {
    this.width = width;
    this.fields = fields;
  }

  static boolean hasParts(Type type) {
    return Tuples.isTuple(type)
        || (ProgramClass.of(type) != null && TypeFacts.is(type, TypeKind.STRUCT));
  }

  /** Works layouts out, and remembers those of structs that are not generic. */
  static final class Cache {
    private final Map<ProgramClass, Layout> known = new HashMap<>();
    private final WorkMeter meter;

    Cache(WorkMeter meter) {
      this.meter = meter;
    }

    Layout of(Variable variable) {
      return of(variable.type(), 0, variable.place());
    }

    private Layout of(Type type, int depth, Span place) {
      if (depth > MAX_DEPTH || !hasParts(type)) {
        return WHOLE;
      }
      ProgramClass struct = ProgramClass.of(type);
      Layout layout = known.get(struct);
      if (layout == null) {
        layout = build(fieldsOf((ClassType) type), depth, place);
        if (struct != null && struct.typeParameters().isEmpty()) {
          known.put(struct, layout);
        }
      }
      return layout;
    }

    private Layout build(Map<String, Type> types, int depth, Span place) {
      meter.charge(types.size(), place);
      Map<String, Part> fields = new HashMap<>();
      int width = 0;
      for (Map.Entry<String, Type> field : types.entrySet()) {
        Part part = new Part(width, of(field.getValue(), depth + 1, place));
        fields.put(field.getKey(), part);
        width = part.end();
        if (width > MAX_WIDTH) {
          return WHOLE;
        }
      }
      return new Layout(width, fields);
    }

    private static Map<String, Type> fieldsOf(ClassType type) {
      Map<String, Type> fields = new LinkedHashMap<>();
      if (type.symbol() instanceof ProgramClass struct) {
        for (FieldInfo field : struct.fields()) {
          if (!field.isStatic() && !field.is(Modifier.CONST)) {
            fields.put(field.name(), Substitution.asMemberOf(type, field.type()));
          }
        }
      } else {
        for (Type element : type.arguments()) {
          fields.put(
              fields.size() < Tuples.MAX_DIRECT ? "Item" + (fields.size() + 1) : "Rest", element);
        }
      }
      return fields;
    }
  }
}
