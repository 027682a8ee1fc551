package org.cblang.internal.registry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.host.Area;
import org.cblang.internal.host.Library;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;

/** The stock dialects' libraries. Each is described when it is first asked for, and then shared. */
public final class Libraries {
  private static final Map<Id, Environment> ENVIRONMENTS = new ConcurrentHashMap<>();

  public enum Id {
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

  public static Library describe(Id id) {
    Library library = new Library(new LibraryConstants());
    library.foundation("exception").unnamedType("System.Exception", "CbException");
    library.area("objects").rareMembers("object", "ObjectConstructor", MethodInfo.CONSTRUCTOR);
    CollectionsArea.addForHosts(library);
    switch (id) {
      case EMPTY -> addLeast(library);
      case CB -> addStrict(library.gaps(new DotNetGaps(/* pointsToCbPlus= */ true)));
      case CB_PLUS -> DotNet.cbPlus(library).gaps(new DotNetGaps(/* pointsToCbPlus= */ false));
      case BEMOL -> DotNet.bemol(library).gaps(new DotNetGaps(/* pointsToCbPlus= */ true));
      case BC_SHARP -> addBcSharp(library);
      case C_FLAT -> library.area("dialects").functions("CFlatFunctions");
      case C_SLANG -> library.area("dialects").staticType("io", "CSlangIo");
    }
    return library;
  }

  private static void addLeast(Library library) {
    library.area("objects").instanceMembers("object", "ObjectMethods");
    library.area("text").instanceMembers("string", "StrictStringMethods");
  }

  private static void addStrict(Library library) {
    addLeast(library);
    library
        .area("dialects")
        .staticType("System.Console", "StrictConsole")
        .staticType("System.Int32", "StrictInt32")
        .alias("System.String", "string")
        .alias("System.Object", "object");
  }

  private static void addBcSharp(Library library) {
    Area area = library.area("dialects");
    for (String type : List.of("int", "char", "bool", "string", "object")) {
      area.instanceMembers(type, "BcSharpMethods");
    }
    area.staticType("Console", "BcSharpConsole").alias("Object", "object");
  }
}
