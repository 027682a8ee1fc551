package org.cblang.internal.problem;

/** What can be wrong with a class or a member. */
public enum DeclarationProblem implements Problem {
  DUPLICATE_CLASS(
      2001,
      "there is already a class named '{0}'",
      "Classes need distinct names, across all sources of a program."),
  DUPLICATE_MEMBER(
      2002,
      "'{0}' is already declared in '{1}'",
      "Only overloaded methods may share a name, and only as far as the dialect has overloading."),
  DUPLICATE_FUNCTION(
      2003,
      "function '{0}' is already declared",
      "A function may not have the name of another that is visible."),
  MEMBER_NAMED_LIKE_CLASS(
      2004,
      "member '{0}' cannot have the name of its class",
      "That name is kept for constructors, which have no result type."),
  INHERITANCE_CYCLE(
      2005,
      "'{0}' inherits from itself",
      "Following the parents of a class or interface must never lead back to it."),
  HIERARCHY_TOO_DEEP(
      2006,
      "'{0}' has more than {1} levels of ancestors",
      "The compiler's nesting limit bounds hierarchies too. A host can raise it."),
  INVALID_BASE(
      2007,
      "'{0}' cannot inherit from '{1}': {2}",
      "A class has at most one parent, listed first and neither sealed nor static, and then distinct interfaces."),
  INVALID_MODIFIER(
      2008,
      "'{0}' cannot be {1}",
      "The modifier does not apply to this declaration, or contradicts another."),
  BODY_REQUIRED(
      2009,
      "'{0}' needs a body, since it is not abstract",
      "Only abstract and interface members end in a semicolon."),
  BODY_FORBIDDEN(
      2010,
      "'{0}' is abstract, so it cannot have a body",
      "Abstract and interface members end in a semicolon."),
  INVALID_MEMBER(
      2011,
      "{0} cannot have {1}",
      "An interface has no instance fields or constructors, a static class has only static members, and only an abstract class has abstract ones."),
  NOTHING_TO_OVERRIDE(
      2012,
      "'{0}' overrides nothing: no inherited virtual member has its signature",
      "An override needs an inherited virtual, abstract or overriding member that is not sealed, with the same name and parameter types."),
  OVERRIDE_MISMATCH(
      2013,
      "'{0}' does not fit the inherited '{1}': {2}",
      "An override has the types and the access of the member that it replaces."),
  NOT_IMPLEMENTED(
      2014,
      "'{0}' does not implement '{1}'",
      "A class needs a public instance member for each one of its interfaces, and unless it is abstract an override for each abstract one."),
  LESS_ACCESSIBLE(
      2015,
      "'{0}' is less accessible than '{1}', which mentions it",
      "Whoever can use a declaration must be able to name the types in it."),
  INVALID_PROPERTY(
      2016,
      "property '{0}' {1}",
      "A property has a getter, a setter or both. An automatic one has a getter and no bodies, and only it takes an initializer."),
  INVALID_CONSTRUCTOR(
      2017,
      "this constructor {0}",
      "A constructor has its class's name and must not call itself. A static one has no parameters, access modifier or initializer."),
  CONSTANT_CYCLE(
      2018,
      "the value of constant '{0}' depends on itself, or on too long a chain of later constants",
      "Constants are worked out when compiling, so each must come down to literals."),
  INITIALIZER_REQUIRED(
      2019,
      "'{0}' needs an initializer",
      "A constant, a read-only variable or a 'var' takes its value where it is declared."),
  SEVERAL_ENTRY_POINTS(
      2020,
      "the program already has an entry point, '{0}'",
      "Running a program needs exactly one."),
  STATEMENT_OUTSIDE_METHOD(
      2021,
      "a statement must be inside a method",
      "Statements outside any class are a snippet, a script, or the top of one Cb+ source, before its types. There a class named 'Program' must be partial."),
  INVALID_USING(
      2022,
      "this 'using' {0}",
      "The aliases of one source or namespace have distinct names, and none depends on itself."),
  PARTIAL_MISMATCH(
      2023,
      "the parts of '{0}' {1}",
      "Every part of a partial type says 'partial', and they agree on its access, type parameters and constraints."),
  INVALID_PARTIAL_METHOD(
      2024,
      "partial method '{0}' {1}",
      "A partial method has one declaration without a body and at most one with. Only a void one with no access modifier may lack the second."),
  INVALID_TYPE_PARAMETER(
      2025,
      "type parameter '{0}' {1}",
      "Type parameters have distinct names and at most one 'where' clause each, and none may be constrained to itself."),
  INVALID_CONSTRAINT(
      2026,
      "'{0}' cannot have this constraint: {1}",
      "First comes 'class', 'struct' or a class that can be extended, then interfaces and type parameters, and last 'new()'."),
  UNSATISFIED_CONSTRAINT(
      2027,
      "'{0}' cannot be the '{1}' of '{2}', which must be {3}",
      "A type argument must satisfy the type's 'where' clause."),
  TYPE_ARGUMENT_OMITTED(
      2028,
      "a type is missing here",
      "Only 'typeof' takes a generic type without its arguments, and then all are left out, as in 'typeof(Dictionary<,>)'."),
  TYPE_TOO_LARGE(
      2029,
      "this type, or one that it inherits, is made of more than {0} others",
      "Aliases and generic parents are written out in full, and can double a type at each step."),
  UNSAFE_VARIANCE(
      2030,
      "'{0}' is marked '{1}', but here a value of it could {2}",
      "An 'out' type parameter is for results, and an 'in' one for parameters. Neither can be the argument of a type that does not vary, such as 'List<T>'."),
  EXPANDING_INHERITANCE(
      2031,
      "the supertypes of '{0}' grow without end",
      "A generic type must not pass its own type parameter, wrapped in another type, back to itself through its base list."),
  STRUCT_CYCLE(
      2032,
      "through '{0}', the struct '{1}' holds {2}",
      "A struct holds its fields directly, so it would have no finite size. Make one of the types a class."),
  INVALID_PARAMETER(
      2033,
      "parameter '{0}' {1}",
      "Required parameters come first, then optional ones, then a 'params' array. Only an extension method's first is marked 'this'."),
  INVALID_EXTENSION_METHOD(
      2034,
      "extension method '{0}' {1}",
      "An extension method is a static method of a top-level static class that is not generic."),
  INVALID_OPERATOR(
      2035,
      "operator '{0}' {1}",
      "An operator is public and static, and takes the type that declares it; a conversion may give that type instead. Comparisons come in pairs."),
  INVALID_EVENT(
      2036, "event '{0}' {1}", "An event has a delegate type, and either both accessors or none."),
  INVALID_RECORD_MEMBER(
      2037,
      "in a record, '{0}' {1}",
      "A record may write some of the members that it would get anyway, with the signature that they would have."),
  INVALID_EXPLICIT_IMPLEMENTATION(
      2038,
      "'{0}' implements nothing: {1}",
      "The name before the dot is an interface that the type lists, and that itself declares a member with this signature and result."),
  AMBIGUOUS_IMPLEMENTATION(
      2039,
      "'{0}' inherits '{1}' from both '{2}' and '{3}'",
      "Neither interface extends the other, so the class must implement the member itself."),
  INVALID_ATTRIBUTE(
      2040,
      "attribute '{0}' {1}",
      "An attribute is a class that derives from 'Attribute'. Its 'AttributeUsage' says where it may stand, and how often."),
  INVALID_ATTRIBUTE_ARGUMENT(
      2041,
      "an attribute cannot take a value of type '{0}'",
      "Its arguments are numbers other than decimals, chars, Booleans, strings, enums, types, or arrays of these."),
  SHARED_CODE_OUTSIDE_TYPE(
      2042,
      "shared code can only declare types",
      "Put functions in a static class. With 'global using static' for that class, those who use the code call them by their bare names.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  DeclarationProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
