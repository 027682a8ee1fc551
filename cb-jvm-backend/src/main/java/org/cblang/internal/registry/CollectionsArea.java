package org.cblang.internal.registry;

import java.util.List;
import org.cblang.internal.host.Area;
import org.cblang.internal.host.Library;

/** Registers arrays, the collections and their interfaces. */
final class CollectionsArea {
  private CollectionsArea() {}

  /** Adds what every dialect needs to read a host's collections. */
  static void addForHosts(Library library) {
    Area area =
        library
            .area("collections")
            .unnamedType("System.Collections.Generic.KeyValuePair`2", "CbKeyValuePair");
    for (String owner : List.of("Collection", "List", "Map", "Map$Entry", "Optional")) {
      area.instanceMembers("java.util." + owner, "HostCollectionMethods");
    }
  }

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .area("collections")
        .staticType("System.Array", "CbArray")
        .type("System.Collections.ArrayList", "CbArrayList")
        .type("System.Collections.Hashtable", "CbHashtable")
        .type("System.Collections.Stack", "CbStack")
        .type("System.Collections.Queue", "CbQueue");
  }

  static void addCbPlus(Library library) {
    library
        .area("collections")
        .type("System.Collections.DictionaryEntry", "CbDictionaryEntry")
        .type("System.Collections.Generic.List`1", "CbList")
        .type("System.Collections.Generic.Dictionary`2", "CbDictionary")
        .type("System.Collections.Generic.HashSet`1", "CbHashSet")
        .type("System.Collections.Generic.Stack`1", "CbGenericStack")
        .type("System.Collections.Generic.Queue`1", "CbGenericQueue")
        .type("System.Collections.Generic.IComparer`1", "CbComparer")
        .type("System.Collections.Generic.KeyValuePair`2", "CbKeyValuePair");
  }
}
