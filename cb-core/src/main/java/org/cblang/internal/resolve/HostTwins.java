package org.cblang.internal.resolve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TwinNames;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.language.Feature;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Which of the JDK's values have a twin in .NET's library, whose operators and members they share.
 */
public final class HostTwins {
  /** The values that compare with each other. */
  public enum Family {
    NUMBER,
    LOCAL_DATE_TIME,
    MOMENT,
    TIME_OF_DAY,
    DURATION,
    IDENTIFIER,
    DAY_OF_WEEK
  }

  private final Language language;
  private final Environment environment;

  HostTwins(Language language, Environment environment) {
    this.language = language;
    this.environment = environment;
  }

  /** A host's value may be null, so only a dialect with nullable types can treat it as .NET's. */
  public boolean exist() {
    return language.has(Feature.NULLABLE_TYPES)
        && environment.wellKnown(WellKnownType.NULLABLE) != null;
  }

  /** Returns null if the type is not the JDK's, or has no twin. */
  public @Nullable Type twinOf(Type type) {
    ClassInfo info = ClassInfo.of(type);
    return info != null && info.isHost() && exist()
        ? TwinNames.find(environment, info.fullName())
        : null;
  }

  /** Tells whether a cast asks for the constant of a host's enum that has a position. */
  public boolean isConstantAt(Type from, Type to) {
    return Numbers.isIntegral(HostValues.scriptType(from))
        && twinOf(to) == null
        && HostValues.isWholeEnum(environment, to);
  }

  /** Returns the twin, and for a {@code LocalDate} then the {@code DateTime} of its midnight. */
  public List<Type> twinsOf(Type type) {
    Type twin = twinOf(type);
    Type midnight =
        twin != null && is(type, "java.time.LocalDate")
            ? environment.findType("System", "DateTime", 0)
            : null;
    return twin == null ? List.of() : midnight == null ? List.of(twin) : List.of(twin, midnight);
  }

  /**
   * Returns the JDK's class that a twin stands for where nothing says which; any other type as it
   * is.
   */
  public Type inJava(Type type) {
    for (Class<?> javaClass :
        List.of(
            BigDecimal.class,
            BigInteger.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetDateTime.class,
            Duration.class,
            UUID.class,
            DayOfWeek.class)) {
      if (nameOf(type).equals(TwinNames.twinOf(javaClass.getName()))) {
        return environment.typeOf(javaClass);
      }
    }
    return type;
  }

  /** Does the same for each of some types, nullable or not. */
  List<Type> inJava(List<Type> types) {
    List<Type> all = new ArrayList<>(types);
    for (int i = 0; i < all.size(); i++) {
      Type plain = TypeFacts.withoutNullable(all.get(i));
      if (isTwin(plain)) {
        all.set(i, inJava(plain));
      }
    }
    return all;
  }

  /** Tells whether a type is one of the library's that the JDK has a class for. */
  static boolean isTwin(Type type) {
    return TypeFacts.isValueType(type) && !Numbers.isIntegral(type) && familyOf(type) != null;
  }

  /** Tells whether the first type is one of the JDK's, and the second its twin. */
  public static boolean areTwins(Type inJava, Type inDotNet) {
    return HostValues.isHostType(inJava)
        && nameOf(inDotNet).equals(TwinNames.twinOf(nameOf(inJava)));
  }

  /** Returns the name of the run-time method that gives a twin one of the JDK's types. */
  public static String converterTo(Type inJava) {
    return is(inJava, "java.time.Instant")
        ? "toInstant"
        : is(inJava, "java.time.ZonedDateTime") ? "toZonedDateTime" : "toJava";
  }

  public static boolean is(Type type, String fullName) {
    return type instanceof ClassType named
        && named.symbol().javaClass() != null
        && named.symbol().fullName().equals(fullName);
  }

  /** Returns null for a type that is neither a twin, nor the JDK's type of one, nor an integer. */
  public static @Nullable Family familyOf(Type type) {
    Type plain = TypeFacts.withoutNullable(type);
    if (Numbers.isIntegral(plain)) {
      return plain == BuiltinType.CHAR ? null : Family.NUMBER;
    }
    String name = nameOf(plain);
    return switch (Objects.requireNonNullElse(TwinNames.twinOf(name), name)) {
      case "System.Decimal", "System.Numerics.BigInteger" -> Family.NUMBER;
      case "System.DateOnly", "System.DateTime" -> Family.LOCAL_DATE_TIME;
      case "System.DateTimeOffset" -> Family.MOMENT;
      case "System.TimeOnly" -> Family.TIME_OF_DAY;
      case "System.TimeSpan" -> Family.DURATION;
      case "System.Guid" -> Family.IDENTIFIER;
      case "System.DayOfWeek" -> Family.DAY_OF_WEEK;
      default -> null;
    };
  }

  /** A script's own class may have any name, and is never a twin. */
  private static String nameOf(Type type) {
    return type == BuiltinType.DECIMAL
        ? "System.Decimal"
        : type instanceof ClassType named && named.symbol().javaClass() != null
            ? named.symbol().fullName()
            : "";
  }
}
