package org.cblang.language;

/**
 * A way in which a dialect's meaning departs from C#'s. A dialect with no rules is checked as C#
 * is. Later releases add more rules; none is on by default.
 */
public enum Rule {
  // Values and conversions.

  /** Booleans are conditions only: none is stored, passed, returned or concatenated. */
  NO_BOOLEAN_VALUES,
  /** Numbers, chars and Booleans do not convert to {@code object}, except for a host's method. */
  NO_BOXING,
  /** Strings and arrays do not convert to {@code object}, except for a library or host method. */
  ONLY_INSTANCES_ARE_OBJECTS,
  /** The methods of {@code object} may be overridden, but not called as its own. */
  NO_OBJECT_METHOD_CALLS,
  /** {@code Int32} and its kin hold static members, but cannot be the type of anything. */
  NO_PRIMITIVE_ALIASES,
  /**
   * A bare {@code null} chooses among no overloads of a static library class. This is for a dialect
   * that shows only some of .NET's overloads, where the others would make the call ambiguous.
   */
  AMBIGUOUS_NULL,
  /** {@code var} is an ordinary name. */
  NO_INFERRED_LOCALS,
  /**
   * Strings and arrays are never null: every variable starts as zero, false, an empty string, a new
   * array or a null object, and so does the result of a method that reaches its end.
   */
  DEFAULT_VALUES,
  /**
   * An array's size is part of its type, and its first index is 1. An array converts to one of the
   * same size whose elements are wider, as a copy. A literal's elements all have one type.
   */
  SIZED_ARRAYS,

  // Operators.

  /** Integer arithmetic never overflows, and constants that divide by zero fault when run. */
  WRAPPING_ARITHMETIC,
  /** {@code %} takes no reals. */
  INTEGER_REMAINDER,
  /** {@code +} does not join strings. */
  NO_CONCATENATION,
  /** {@code +} joins a string only with another. */
  CONCATENATION_OF_STRINGS,
  /** {@code +} joins a string with a string, a number or a char, but not with an object. */
  CONCATENATION_OF_PRIMITIVES,
  /** Strings have an ordinal order, in which null comes first. */
  ORDERED_STRINGS,
  /** {@code ==} and {@code !=} take two integers or two Booleans, and nothing else. */
  EQUALITY_OF_INTEGERS_AND_BOOLEANS,
  /** {@code ?:} on two classes has the type of their nearest common ancestor. */
  CONDITIONAL_FINDS_ANCESTOR,
  /** An assignment has no value. */
  VOID_ASSIGNMENT,

  // Statements and scopes.

  /** Any expression may stand as a statement. */
  ANY_EXPRESSION_IS_A_STATEMENT,
  /** The statements outside any class are the program's entry point. */
  TOP_LEVEL_STATEMENTS,
  /**
   * Functions and variables have separate names: a name before arguments means a function, and any
   * other a variable. A dialect's builder switches it along with {@link #TOP_LEVEL_STATEMENTS}.
   */
  SEPARATE_FUNCTION_NAMES,
  /** A local's scope starts after its declaration, not at the start of its block. */
  SCOPE_STARTS_AT_DECLARATION,
  /** A local may hide one of an enclosing block. */
  SHADOWING,
  /**
   * The only condition known to hold is that of a {@code while} whose condition is literally true.
   */
  LITERAL_REACHABILITY,
  /** The header of a {@code for} assigns no whole arrays. */
  SCALAR_LOOP_TARGETS,

  // Members.

  /** Members without an access modifier are public. */
  PUBLIC_BY_DEFAULT,
  /**
   * An instance field is visible in its class and its subclasses, on any object, and nowhere else.
   */
  FAMILY_FIELDS,
  /** A member may have the name of its class. */
  MEMBER_MAY_SHARE_CLASS_NAME,
  /** A class may not have the name of a library class. */
  RESERVED_LIBRARY_NAMES,
  /** A bare name never means a member: it needs {@code this}, an object or a class before it. */
  QUALIFIED_MEMBERS,
  /** A bare name never means an instance method. */
  QUALIFIED_INSTANCE_CALLS,
  /** Static members are not inherited. */
  STATICS_ARE_NOT_INHERITED,
  /** The methods of a class have distinct names, and each hides all inherited ones of its name. */
  NO_OVERLOADING,
  /** The program's overloads differ in their number of parameters, which alone chooses one. */
  OVERLOADING_BY_COUNT,
  /**
   * {@code virtual} overrides too, and any reuse of an inherited method's name must fit that
   * method.
   */
  VIRTUAL_OVERRIDES,
  /** Every instance method is virtual, and overrides an inherited one that has its signature. */
  IMPLICIT_VIRTUAL,

  // Initialization.

  /** Not even a constructor may assign a read-only field. */
  READONLY_IN_CONSTRUCTORS,
  /**
   * Field initializers run after the parent's part of construction, and may use the object. That
   * part is the parent's parameterless constructor, or just its initializers if it has none.
   */
  PARENT_FIRST_CONSTRUCTION,
  /**
   * In a constructor, a name that starts an assignment's target is a field rather than a parameter.
   */
  CONSTRUCTOR_TARGETS_PREFER_FIELDS,
  /**
   * The static initializers of all classes run together, in source order, before any other code.
   */
  EAGER_STATIC_INITIALIZERS,

  // The entry point.

  /** The entry point has no parameters. */
  ENTRY_TAKES_NO_ARGUMENTS,
  /** The entry point has a {@code string[]} parameter. */
  ENTRY_TAKES_ARGUMENTS,
  /** The entry point is void. */
  ENTRY_RETURNS_NOTHING
}
