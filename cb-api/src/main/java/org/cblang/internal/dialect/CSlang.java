package org.cblang.internal.dialect;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.language.Language;
import org.cblang.internal.registry.Libraries;
import org.cblang.language.Rule;

/** CSlang: classes with sized arrays, default values and virtual methods throughout. */
final class CSlang {
  private static final Language LANGUAGE =
      new Language(
          StockDialect.CSLANG.title(),
          Set.of(),
          EnumSet.of(
              Rule.NO_BOXING,
              Rule.ONLY_INSTANCES_ARE_OBJECTS,
              Rule.NO_OBJECT_METHOD_CALLS,
              Rule.DEFAULT_VALUES,
              Rule.SIZED_ARRAYS,
              Rule.WRAPPING_ARITHMETIC,
              Rule.INTEGER_REMAINDER,
              Rule.NO_CONCATENATION,
              Rule.EQUALITY_OF_INTEGERS_AND_BOOLEANS,
              Rule.SCOPE_STARTS_AT_DECLARATION,
              Rule.SHADOWING,
              Rule.SCALAR_LOOP_TARGETS,
              Rule.PUBLIC_BY_DEFAULT,
              Rule.FAMILY_FIELDS,
              Rule.MEMBER_MAY_SHARE_CLASS_NAME,
              Rule.RESERVED_LIBRARY_NAMES,
              Rule.QUALIFIED_INSTANCE_CALLS,
              Rule.STATICS_ARE_NOT_INHERITED,
              Rule.NO_OVERLOADING,
              Rule.IMPLICIT_VIRTUAL,
              Rule.NO_INFERRED_LOCALS,
              Rule.READONLY_IN_CONSTRUCTORS,
              Rule.PARENT_FIRST_CONSTRUCTION,
              Rule.CONSTRUCTOR_TARGETS_PREFER_FIELDS,
              Rule.EAGER_STATIC_INITIALIZERS,
              Rule.ENTRY_TAKES_NO_ARGUMENTS,
              Rule.ENTRY_RETURNS_NOTHING),
          Map.of(),
          "@main",
          List.of("Program"),
          null);

  static final Definition DEFINITION = new Definition(LANGUAGE, Grammar.CSLANG, Libraries.cSlang());

  private CSlang() {}
}
