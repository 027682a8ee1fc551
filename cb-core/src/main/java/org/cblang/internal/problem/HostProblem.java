package org.cblang.internal.problem;

/** What can go wrong where a script meets its host's types. */
public enum HostProblem implements Problem {
  THROUGH_WILDCARD(
      4601,
      "nothing can be stored through the wildcard of '{0}'",
      "Java's '? extends T' is some subtype of T that only the host knows, so a script can read it but give it no value."),
  INACCESSIBLE_TYPE(
      4602,
      "this needs the host's class '{0}', which is not public",
      "Compiled code can pass such a value along, but can neither make an array of it nor keep it in a lambda."),
  NO_DYNAMIC_METHOD(
      4603,
      "no string, list or map has a method '{0}' for these arguments",
      "'dynamic' is for data. It calls the library's methods, and never those of any other object.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  HostProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
