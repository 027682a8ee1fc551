package org.cblang.internal.hint;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cblang.ast.Identifier;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.report.ForeignNames;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.Resolver;
import org.cblang.internal.types.MemberNames;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Hints for a member that a type lacks. */
public final class MemberHints extends Hints {
  private final Type type;
  private final @Nullable BoundExpression object;
  private final String name;
  private final boolean isCalled;
  private final @Nullable Type element;

  /** {@code object} is null where a type stands before the dot. */
  public MemberHints(
      Resolver resolver, Type type, @Nullable BoundExpression object, Identifier name) {
    super(resolver);
    this.type = type;
    this.object = object;
    this.name = name.text();
    this.isCalled = name.span().source().text().startsWith("(", name.span().end());
    this.element = elementOf(type);
  }

  /** Returns what .NET calls the member, if the name is another language's for it. */
  public @Nullable String renamed() {
    boolean isMap = typeOfValue(type, "Keys") != null;
    for (String other : ForeignNames.members(name)) {
      if ((isMap && other.equals("Contains"))
          || (type == BuiltinType.STRING && other.equals("Empty"))) {
        continue;
      }
      if (type instanceof ArrayType && (other.equals("Length") || other.equals("Count"))) {
        return "Length";
      }
      if ((element != null
              && !resolver.environment.extensionMethods("System.Linq", other).isEmpty())
          || has(type, other)
          || has(plain(type), other)) {
        return other;
      }
    }
    return null;
  }

  /** Tells whether a member of the type is read without parentheses. */
  public boolean isValue(String member) {
    return typeOfValue(type, member) != null
        || typeOfValue(plain(type), member) != null
        || (type instanceof ArrayType && member.equals("Length"));
  }

  /** Says how C# does what the name stands for in other languages. */
  public @Nullable String idiom() {
    Idioms.Receiver kind =
        type == BuiltinType.STRING
            ? Idioms.Receiver.TEXT
            : element != null
                ? Idioms.Receiver.SEQUENCE
                : isNumber(type)
                    ? Idioms.Receiver.NUMBER
                    : isDate(type)
                        ? Idioms.Receiver.DATE
                        : isDuration(type) ? Idioms.Receiver.DURATION : Idioms.Receiver.ANY;
    if (object != null
        && !membersOfEnum(type).isEmpty()
        && (name.equalsIgnoreCase("name") || name.equalsIgnoreCase("ordinal"))) {
      String value = Quotes.asOperand(object, "value");
      return name.equalsIgnoreCase("name")
          ? "write '"
              + value
              + ".ToString()', or compare with a member such as '"
              + membersOfEnum(type).get(0)
              + "'"
          : "write '(int)" + value + "'";
    }
    if (object == null && isCalled && HostTwins.is(type, "System.Math")) {
      return ForeignNames.function(name);
    }
    String idiom = Idioms.ofMember(kind, name);
    return idiom == null ? null : idiom.replace("@", Quotes.asOperand(object, kind.placeholder));
  }

  /**
   * Says where a member of that very name is, if the author only stopped a step short of it or went
   * one too far.
   */
  public @Nullable String detour() {
    String capitalized = MemberNames.capitalize(name);
    if (TypeFacts.isNullable(type) && has(TypeFacts.withoutNullable(type), name)) {
      return "it may be null; write '?." + name + "' or '.Value." + name + "'";
    }
    if (Types.javaClass(type) == Optional.class
        && type instanceof ClassType optional
        && optional.arguments().size() == 1
        && has(optional.arguments().get(0), name)) {
      return "it may be empty; reach what it holds with '?." + name + "'";
    }
    Type ofItem = element == null ? null : typeOfValue(element, capitalized);
    if (ofItem != null) {
      return "each item has one; write '."
          + (isNumber(ofItem) ? "Sum" : "Select")
          + "(item => item."
          + capitalized
          + ")', or take one item with '.First()'";
    }
    if (!TypeFacts.mayBeNull(type) && (name.equals("Value") || name.equals("HasValue"))) {
      return "it is never null; leave '." + name + "' out";
    }
    if (name.startsWith("Value") && element != null && typeOfValue(type, "Key") != null) {
      return "a group is itself the sequence of its items; leave '." + name + "' out";
    }
    if (name.equals("Value") && object != null && !isModel(type)) {
      return "this is the value already; leave '.Value' out";
    }
    if (type instanceof ArrayType array
        && List.of("Add", "Remove", "RemoveAt", "Insert", "AddRange").contains(capitalized)) {
      return "an array keeps its length; use a 'List<" + array.element() + ">'";
    }
    String last = object == null ? "" : object.span().text();
    if (!isCalled && (last.startsWith("Max(") || last.startsWith("Min(")) && last.contains("=>")) {
      return "'"
          + last.substring(0, 3)
          + "' gives only the value; for the item that has it, write '"
          + last.substring(0, 3)
          + "By'";
    }
    if (type == BuiltinType.BOOL
        && capitalized.equals("Count")
        && (last.startsWith("Any(") || last.startsWith("All("))) {
      return "to count the items that meet a condition, write 'Count' in the place of '"
          + last.substring(0, 3)
          + "'";
    }
    if (last.startsWith("Any(") && type == BuiltinType.BOOL) {
      return "'Any' only tells whether there is an item; put the condition in it, as in 'Any(item => item."
          + capitalized
          + " ...)', or take one with 'First'";
    }
    return null;
  }

  /** Says what there is instead, when no name is near. */
  public @Nullable String alternatives() {
    String capitalized = MemberNames.capitalize(name);
    if (Types.javaClass(type) == Optional.class) {
      return "it may be empty; ask 'HasValue', or take what it holds with '?.' or '??'";
    }
    if (object != null && (type == BuiltinType.OBJECT || type instanceof TypeVariable)) {
      return type == BuiltinType.OBJECT
          ? "say what it holds first, as in '"
              + Quotes.asOperand(object, "value")
              + " is string text'"
          : "name a type that has it, as in 'where " + type + " : IShape'";
    }
    if (isCalled) {
      return object != null
              && isModern()
              && (isNumber(type) || isEnum(type))
              && has(BuiltinType.STRING, capitalized)
          ? "a text has it; write '"
              + Quotes.asOperand(object, "value")
              + ".ToString()."
              + capitalized
              + "(...)'"
          : null;
    }
    if (isEnum(type)) {
      return membersOfEnum(type).isEmpty() ? null : "its members are " + list(membersOfEnum(type));
    }
    if (typeOfValue(type, "Keys") != null) {
      return "a key goes in square brackets: '[\"" + name + "\"]'";
    }
    List<String> values = object == null ? List.of() : valuesOf(type, any -> true);
    for (String step : values) {
      Type next = Objects.requireNonNull(typeOfValue(type, step));
      Type item = elementOf(next);
      if (item == null && isModel(next) && typeOfValue(next, capitalized) != null) {
        return "write '" + step + "." + capitalized + "'";
      }
      if (item != null && isModel(item) && typeOfValue(item, capitalized) != null) {
        return "each item of '"
            + step
            + "' has one, as in '"
            + step
            + ".Select(item => item."
            + capitalized
            + ")'";
      }
    }
    return values.isEmpty() ? null : "its members are " + list(values);
  }

  private boolean has(Type owner, String member) {
    return !resolver.lookup.find(owner, member, null, null, false).isEmpty();
  }
}
