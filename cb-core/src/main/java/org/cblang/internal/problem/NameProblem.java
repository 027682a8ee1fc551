package org.cblang.internal.problem;

/** What can be wrong with a name. */
public enum NameProblem implements Problem {
  UNKNOWN_NAME(
      3001,
      "the name '{0}' does not exist here",
      "No visible variable, member, class or host object has this name."),
  UNKNOWN_TYPE(
      3002,
      "there is no type named '{0}'",
      "The type is not declared, not imported, or not exposed by the host."),
  UNKNOWN_NAMESPACE(
      3003,
      "there is no namespace named '{0}'",
      "Only the namespaces of the program and of the dialect's library can be imported."),
  UNKNOWN_MEMBER(
      3004, "'{0}' has no member named '{1}'", "Neither the type nor its ancestors declare it."),
  NOT_AVAILABLE(
      3005, "'{0}' is not available in {1}", ".NET has it, but this dialect's library does not."),
  NOT_EXPOSED(
      3006,
      "'{0}' exists, but the host has not exposed it",
      "Scripts reach only what the host lists with 'expose'."),
  INACCESSIBLE(
      3007,
      "'{0}' is {1}, and cannot be used here",
      "A private member is for its own class. A protected one is for subclasses too, on objects of their own kind."),
  NEEDS_INSTANCE(
      3008,
      "'{0}' is an instance member, and there is no object here",
      "Static code, field initializers and the arguments of 'base(...)' have no current object."),
  NEEDS_CLASS(
      3009,
      "'{0}' is static, so it is reached through its class, not an object",
      "Write the class's name before the dot."),
  NEEDS_QUALIFIER(
      3010,
      "'{0}' is a member, so in {1} it needs {2} before it",
      "In this dialect a bare name does not reach such a member."),
  NO_THIS(
      3011,
      "there is no current object here",
      "Static code, field initializers and the arguments of 'base(...)' have none."),
  NOT_A_VALUE(
      3012,
      "'{0}' is {1}, not a value",
      "A type or namespace needs a member after it, and a method needs its arguments."),
  NOT_CALLABLE(3013, "'{0}' is not a method", "Only methods and functions take an argument list."),
  DUPLICATE_LOCAL(
      3014,
      "a variable named '{0}' is already declared in this scope or an enclosing one",
      "A local's name must differ from the other locals and parameters in scope. In C#, a scope includes what is declared later in the block."),
  USED_BEFORE_DECLARATION(
      3015,
      "'{0}' is used before its declaration",
      "A local's scope is its whole block, so it hides any member of that name even above its declaration."),
  OUTER_VARIABLE(
      3016,
      "a function cannot see '{0}', which is declared outside it",
      "Pass the value as an argument."),
  AMBIGUOUS_NAME(
      3017,
      "'{0}' is ambiguous between '{1}' and '{2}'",
      "Two interfaces or two imports have it. Cast to the interface that is meant, or write the full name."),
  NOT_AN_ALIAS(
      3019,
      "'::' needs the alias of a namespace before it, and '{0}' is none",
      "A member follows a dot. Java's reference to a method, 'Line::price', is a lambda here."),
  OBSOLETE(
      3020,
      "'{0}' is obsolete, and may not be used: {1}",
      "Its declaration has the attribute 'Obsolete', with 'true' after the message."),
  INVALID_TYPE(
      3018,
      "'{0}' cannot be used as a type here",
      "Nothing has the type 'void' or a static class, and 'var' is for locals.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  NameProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
