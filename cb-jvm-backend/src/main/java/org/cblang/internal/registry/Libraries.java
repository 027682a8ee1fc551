package org.cblang.internal.registry;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.host.Environment;
import org.cblang.internal.host.Library;
import org.cblang.internal.library.core.Helpers;
import org.cblang.internal.runtime.Budget;
import org.cblang.symbol.BuiltinType;

/** The stock dialects' libraries. Each is described when it is first asked for, and then shared. */
public final class Libraries {
  private static final Map<Id, Environment> ENVIRONMENTS = new ConcurrentHashMap<>();

  private enum Id {
    EMPTY,
    CB,
    CB_PLUS,
    BC_SHARP,
    BEMOL,
    C_FLAT,
    C_SLANG
  }

  private Libraries() {}

  /** Returns a library with no names in it, on which a host can build its own. */
  public static Environment empty() {
    return get(Id.EMPTY);
  }

  public static Environment cb() {
    return get(Id.CB);
  }

  public static Environment cbPlus() {
    return get(Id.CB_PLUS);
  }

  public static Environment bcSharp() {
    return get(Id.BC_SHARP);
  }

  public static Environment bemol() {
    return get(Id.BEMOL);
  }

  public static Environment cFlat() {
    return get(Id.C_FLAT);
  }

  public static Environment cSlang() {
    return get(Id.C_SLANG);
  }

  private static Environment get(Id id) {
    Environment known = ENVIRONMENTS.get(id);
    if (known != null) {
      return known;
    }
    Environment made = describe(id).environment();
    return Objects.requireNonNullElse(ENVIRONMENTS.putIfAbsent(id, made), made);
  }

  private static Library describe(Id id) {
    Library library =
        new Library(Helpers.class, CbException.class, Budget.class).mapEntries("CbKeyValuePair");
    for (Class<?> collection :
        List.of(Collection.class, List.class, Map.class, Map.Entry.class, Optional.class)) {
      library.instanceMembers(collection, "HostCollectionMethods");
    }
    return switch (id) {
      case EMPTY ->
          library
              .instanceMembers(BuiltinType.OBJECT, "ObjectMethods")
              .instanceMembers(BuiltinType.STRING, "StrictStringMethods");
      case CB -> strict(library).gaps(new DotNetGaps(/* pointsToCbPlus= */ true));
      case CB_PLUS -> DotNet.cbPlus(library).gaps(new DotNetGaps(/* pointsToCbPlus= */ false));
      case BEMOL -> DotNet.bemol(library).gaps(new DotNetGaps(/* pointsToCbPlus= */ true));
      case BC_SHARP -> bcSharp(library);
      case C_FLAT -> library.functions("CFlatFunctions");
      case C_SLANG -> library.staticType("io", "CSlangIo");
    };
  }

  private static Library strict(Library library) {
    return library
        .staticType("System.Console", "StrictConsole")
        .staticType("System.Int32", "StrictInt32")
        .alias("System.String", BuiltinType.STRING)
        .alias("System.Object", BuiltinType.OBJECT)
        .instanceMembers(BuiltinType.STRING, "StrictStringMethods")
        .instanceMembers(BuiltinType.OBJECT, "ObjectMethods");
  }

  private static Library bcSharp(Library library) {
    for (BuiltinType type :
        List.of(
            BuiltinType.INT,
            BuiltinType.CHAR,
            BuiltinType.BOOL,
            BuiltinType.STRING,
            BuiltinType.OBJECT)) {
      library.instanceMembers(type, "BcSharpMethods");
    }
    return library.staticType("Console", "BcSharpConsole").alias("Object", BuiltinType.OBJECT);
  }
}
