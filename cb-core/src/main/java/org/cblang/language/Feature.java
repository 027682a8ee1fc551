package org.cblang.language;

/**
 * A piece of C# syntax that a dialect may have. A dialect with no features still has classes with a
 * parent, instance fields, static methods, arrays, {@code if}, {@code while}, {@code return},
 * arithmetic and comparisons; but to write a class it needs {@link #PUBLIC} or {@link
 * #OPTIONAL_PUBLIC}, and {@link #CONSTRUCTORS} or {@link #DEFAULT_CONSTRUCTORS}. Later releases add
 * more features; none is on by default.
 */
public enum Feature {

  // Names, comments and literals.

  /** A block comment may hold another. Each use gets a portability warning. */
  NESTED_COMMENTS,
  /** A name may start with an underscore. */
  LEADING_UNDERSCORES,
  /** Names with letters beyond ASCII, and verbatim names such as {@code @class}. */
  UNICODE_NAMES,
  /** All of C#'s escapes, and characters beyond printable ASCII, in strings and chars. */
  FULL_TEXT_LITERALS,
  /** Strings such as {@code @"C:\dir"}. */
  VERBATIM_STRINGS,
  /** Strings that start with a dollar sign and hold expressions. */
  INTERPOLATED_STRINGS,
  /** Integers such as {@code 0xFF}. */
  HEXADECIMAL,

  // Types.

  /** The keyword {@code bool}. */
  BOOL,
  /** The keyword {@code long}, and its literals. */
  LONG,
  /**
   * The keyword {@code float}, and real literals. Without {@link #DOUBLE}, all of them are floats.
   */
  FLOAT,
  /** The keyword {@code double}, and its literals. */
  DOUBLE,
  /** {@code Object} is a second spelling of the keyword {@code object}. */
  CAPITALIZED_OBJECT,
  /** Dots in the name of a type or of an imported namespace. */
  QUALIFIED_NAMES,
  /** Types such as {@code List<int>}. */
  TYPE_ARGUMENTS,
  /** Arrays of arrays. */
  JAGGED_ARRAYS,

  // Sources and classes.

  /** The {@code using} directive. */
  USING,
  /** A source need not declare a class. */
  CLASSLESS_SOURCES,
  /** Methods outside any class. */
  GLOBAL_FUNCTIONS,
  /** Statements outside any class, of which the last may be an expression with no semicolon. */
  SNIPPETS,
  /** Modifiers before {@code class}. */
  CLASS_MODIFIERS,
  /** Classes inside classes. */
  NESTED_CLASSES,
  /** Interface declarations, and several types after a class's colon. */
  INTERFACES,
  /** A class may end in a semicolon. */
  SEMICOLON_AFTER_CLASS,
  /** Spare semicolons between declarations. */
  SEMICOLON_AFTER_MEMBER,
  /** Members come in any order, rather than fields, constructor, methods. */
  FREE_MEMBER_ORDER,

  // Members.

  /** The modifier {@code public}. */
  PUBLIC,
  /** A member need not begin with {@code public}. */
  OPTIONAL_PUBLIC,
  /** The modifiers {@code private}, {@code protected} and {@code internal}. */
  RESTRICTED_ACCESS,
  /** The modifiers {@code virtual} and {@code override}. */
  VIRTUAL_METHODS,
  /** A method need not be {@code static}, {@code virtual} or {@code override}. */
  NON_VIRTUAL_METHODS,
  /** The modifiers {@code abstract}, {@code sealed} and {@code new}. */
  INHERITANCE_MODIFIERS,
  /** The modifier {@code readonly}. */
  READONLY,
  /** A constant member, whose value is one literal. */
  CONSTANTS,
  /**
   * Local constants, several constants in one declaration, and any constant expression as a value.
   */
  GENERAL_CONSTANTS,
  /** Static fields that have an initializer. */
  INITIALIZED_STATIC_FIELDS,
  /** Static fields that have no initializer. */
  UNINITIALIZED_STATIC_FIELDS,
  /** Instance fields that have an initializer. */
  INITIALIZED_INSTANCE_FIELDS,
  /** Several fields or locals in one declaration. */
  MULTIPLE_DECLARATORS,
  /** One constructor in a class, which calls {@code base(...)}. */
  CONSTRUCTORS,
  /** Several constructors, static ones, and ones that call {@code this(...)} or name no other. */
  GENERAL_CONSTRUCTORS,
  /** A class need not declare a constructor. */
  DEFAULT_CONSTRUCTORS,
  /** Property declarations. */
  PROPERTIES,
  /** A method or property whose body is {@code =>} and an expression. */
  EXPRESSION_BODIES,

  // Statements.

  /** Locals that have an initializer. */
  INITIALIZED_LOCALS,
  /** Locals that have no initializer. */
  UNINITIALIZED_LOCALS,
  /** The {@code for} statement. */
  FOR,
  /** A declaration, or commas, in the header of a {@code for}. */
  GENERAL_FOR_HEADERS,
  /** The {@code foreach} statement. */
  FOREACH,
  /** The {@code do} statement. */
  DO,
  /** The {@code switch} statement. */
  SWITCH,
  /** The {@code break} statement. */
  BREAK,
  /** The {@code continue} statement. */
  CONTINUE,
  /** The {@code throw} and {@code try} statements. */
  EXCEPTIONS,
  /** {@code new C();} as a statement. */
  CREATION_STATEMENTS,

  // Expressions.

  /** The operator {@code %}. */
  REMAINDER,
  /** The prefix operator {@code +}. */
  UNARY_PLUS,
  /** The operator {@code !}. */
  LOGICAL_NOT,
  /** The operators {@code &}, {@code |} and {@code ^}. */
  BITWISE_OPERATORS,
  /** The operator {@code ~}. */
  COMPLEMENT,
  /** The operators {@code <<} and {@code >>}. */
  SHIFTS,
  /** A comparison as an operand of another, without parentheses. */
  CHAINED_COMPARISONS,
  /** The operator {@code ?:}. */
  CONDITIONAL,
  /** The operator {@code ??}. */
  COALESCE,
  /** Casts. */
  CASTS,
  /** The operators {@code is} and {@code as}. */
  TYPE_TESTS,
  /** {@code ++} and {@code --} after their operand. */
  POSTFIX_INCREMENT,
  /** {@code ++} and {@code --} before their operand. */
  PREFIX_INCREMENT,
  /** {@code +=} and its kin. */
  COMPOUND_ASSIGNMENT,
  /** Assignments, {@code ++} and {@code --} inside an expression, and not only as statements. */
  NESTED_ASSIGNMENT,
  /**
   * A dot, an index or arguments after any expression, and not only after a chain of names and
   * indexes.
   */
  GENERAL_POSTFIX,
  /** {@code base} before a dot. */
  BASE_ACCESS,
  /** A type's keyword before a dot, as in {@code int.Parse}. */
  TYPE_KEYWORD_ACCESS,
  /** Arguments in {@code new C(...)}. */
  CONSTRUCTOR_ARGUMENTS,
  /** The elements of a new array, in braces. */
  ARRAY_INITIALIZERS,
  /** Object and collection initializers. */
  OBJECT_INITIALIZERS,
  /** {@code new int[][3]} as a second spelling of {@code new int[3][]}. */
  TRAILING_ARRAY_SIZE,

  // The rest of safe C# 12, by area.

  /** {@code #if}, {@code #define}, {@code #region} and the other directives. */
  PREPROCESSOR_DIRECTIVES,
  /**
   * Raw strings, formats and line breaks in holes, and Unicode's escapes and spaces outside
   * literals.
   */
  GENERAL_TEXT,
  /**
   * {@code decimal}, the small and unsigned integers, {@code checked}, binary literals, digit
   * separators and {@code >>>}.
   */
  GENERAL_NUMBERS,
  /**
   * Namespace declarations, {@code global::}, and {@code using} with an alias, {@code static} or
   * {@code global}.
   */
  NAMESPACES,
  /** Attributes. */
  ATTRIBUTES,
  /** Type parameters with their constraints, and type arguments in an expression. */
  GENERICS,
  /** Enum declarations. */
  ENUMS,
  /** Struct declarations. */
  STRUCTS,
  /** Record declarations, {@code with}, and anonymous types. */
  RECORDS,
  /** Tuples, their types, and deconstruction. */
  TUPLES,
  /** {@code T?}, and the operators {@code ?.}, {@code ?[]}, {@code ??=} and postfix {@code !}. */
  NULLABLE_TYPES,
  /** Arrays such as {@code int[,]}. */
  MULTIDIMENSIONAL_ARRAYS,
  /**
   * Indexers, operators, primary constructors, explicit interface members, {@code =>} for any body,
   * {@code init}, and the modifiers {@code required}, {@code partial}, {@code file} and {@code
   * volatile}.
   */
  GENERAL_MEMBERS,
  /**
   * {@code ref}, {@code out}, {@code in}, {@code params}, optional and named parameters, and
   * extension methods.
   */
  GENERAL_PARAMETERS,
  /** Lambdas, anonymous methods, delegate types and events. */
  LAMBDAS,
  /** Functions declared among statements. */
  LOCAL_FUNCTIONS,
  /** {@code yield return} and {@code yield break}. */
  ITERATORS,
  /** Labels and {@code goto}. */
  GOTO,
  /** The {@code using} statement and declaration, and exception filters. */
  GENERAL_STATEMENTS,
  /**
   * {@code default}, {@code typeof}, {@code sizeof}, {@code throw} as an expression, {@code new()},
   * and nested initializers.
   */
  GENERAL_EXPRESSIONS,
  /** {@code [1, 2, ..rest]}. */
  COLLECTION_EXPRESSIONS,
  /** {@code ^1} and {@code a..b}. */
  RANGES,
  /** Patterns after {@code is} and {@code case}, and {@code switch} expressions. */
  PATTERNS,
  /** Query expressions. */
  QUERIES
}
