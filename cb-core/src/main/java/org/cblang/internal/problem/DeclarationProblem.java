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
      "An interface has only methods and properties, a static class only static members, and only an abstract class has abstract ones."),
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
      "Only snippets and script dialects have statements outside any class, and in just one source.");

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
