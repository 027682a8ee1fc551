package org.cblang.internal.registry;

import java.util.List;
import org.cblang.internal.host.Area;
import org.cblang.internal.host.Library;

/** Registers arrays, the collections, their interfaces and comparers. */
final class CollectionsArea {
  private static final String PLAIN = "System.Collections.";
  private static final String GENERIC = PLAIN + "Generic.";

  private CollectionsArea() {}

  /** Adds what every dialect needs to read a host's collections. */
  static void addForHosts(Library library) {
    library
        .area("sequences")
        .unnamedType(GENERIC + "KeyValuePair`2", "CbKeyValuePair")
        .unnamedType(GENERIC + "IEnumerator`1", "IEnumerator")
        .unnamedType(GENERIC + "IEnumerable`1", "IEnumerable")
        .unnamedType(GENERIC + "ICollection`1", "ICollection")
        .unnamedType(GENERIC + "IList`1", "IList")
        .unnamedType(GENERIC + "ISet`1", "ISet")
        .unnamedType(GENERIC + "IDictionary`2", "IDictionary")
        .unnamedType(PLAIN + "IEnumerator", "UntypedEnumerator");
    Area area = library.area("collections");
    for (String owner : List.of("Collection", "List", "Map", "Map$Entry", "Optional")) {
      area.instanceMembers("java.util." + owner, "HostCollectionMethods");
    }
  }

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .area("core")
        .type(PLAIN + "IComparer", "UntypedComparer")
        .type(PLAIN + "IEqualityComparer", "UntypedEqualityComparer");
    library.area("ordering").type(PLAIN + "Comparer", "ObjectComparer");
    library
        .area("sequences")
        .type(PLAIN + "IEnumerator", "UntypedEnumerator")
        .type(PLAIN + "IEnumerable", "UntypedEnumerable");
    library
        .area("arrays")
        .type("System.Array", "CbArray")
        .instanceMembers("System.Array", "ArrayMethods")
        .staticMembers("System.Array", "ArrayCopies", "ArrayOrders", "ArraySearches");
    library
        .area("untyped")
        .type(PLAIN + "ICollection", "UntypedCollection")
        .type(PLAIN + "IList", "UntypedList")
        .type(PLAIN + "IDictionary", "UntypedDictionary")
        .type(PLAIN + "IDictionaryEnumerator", "DictionaryEnumerator")
        .type(PLAIN + "DictionaryEntry", "CbDictionaryEntry")
        .type(PLAIN + "ArrayList", "CbArrayList")
        .type(PLAIN + "BitArray", "CbBitArray")
        .type(PLAIN + "Hashtable", "CbHashtable")
        .unnamedType(PLAIN + "Hashtable+Part", "CbHashtable$Part")
        .type(PLAIN + "Stack", "ObjectStack")
        .type(PLAIN + "Queue", "ObjectQueue");
  }

  static void addCbPlus(Library library) {
    library
        .area("core")
        .type(GENERIC + "IComparer`1", "IComparer")
        .type(GENERIC + "IEqualityComparer`1", "IEqualityComparer");
    library.area("ordering").type(GENERIC + "Comparer`1", "CbComparer");
    library
        .area("hashing")
        .type(GENERIC + "EqualityComparer`1", "CbEqualityComparer")
        .type(GENERIC + "ReferenceEqualityComparer", "CbReferenceEqualityComparer");
    addInterfaces(library.area("sequences"));

    library
        .area("collections")
        .type(GENERIC + "List`1", "CbList")
        .type(GENERIC + "List`1+Enumerator", "CbList$Enumerator")
        .type(GENERIC + "Dictionary`2", "CbDictionary")
        .type(GENERIC + "Dictionary`2+Enumerator", "CbDictionary$Enumerator")
        .type(GENERIC + "Dictionary`2+KeyCollection", "CbDictionary$KeyCollection")
        .type(GENERIC + "Dictionary`2+ValueCollection", "CbDictionary$ValueCollection")
        .type(GENERIC + "HashSet`1", "CbHashSet")
        .type(GENERIC + "HashSet`1+Enumerator", "CbHashSet$Enumerator")
        .type(GENERIC + "Stack`1", "CbStack")
        .type(GENERIC + "Stack`1+Enumerator", "CbStack$Enumerator")
        .type(GENERIC + "Queue`1", "CbQueue")
        .type(GENERIC + "Queue`1+Enumerator", "CbQueue$Enumerator")
        .type(GENERIC + "LinkedList`1", "CbLinkedList")
        .type(GENERIC + "LinkedListNode`1", "CbLinkedListNode")
        .type(PLAIN + "ObjectModel.Collection`1", "CbCollection")
        .type(PLAIN + "ObjectModel.ReadOnlyCollection`1", "CbReadOnlyCollection")
        .type(PLAIN + "ObjectModel.ReadOnlyDictionary`2", "CbReadOnlyDictionary")
        .instanceMembers(GENERIC + "IDictionary`2", "CollectionExtensions$OfDictionary")
        .extensions(
            GENERIC + "CollectionExtensions",
            "CollectionExtensions",
            "AsReadOnly GetValueOrDefault Remove TryAdd");
    library
        .area("sorted")
        .type(GENERIC + "SortedSet`1", "CbSortedSet")
        .type(GENERIC + "SortedDictionary`2", "CbSortedDictionary")
        .type(GENERIC + "SortedDictionary`2+KeyCollection", "CbSortedDictionary$KeyCollection")
        .type(GENERIC + "SortedDictionary`2+ValueCollection", "CbSortedDictionary$ValueCollection")
        .type(GENERIC + "SortedList`2", "CbSortedList")
        .type(GENERIC + "PriorityQueue`2", "CbPriorityQueue");
  }

  private static void addInterfaces(Area sequences) {
    sequences
        .type(GENERIC + "KeyValuePair`2", "CbKeyValuePair")
        .staticType(GENERIC + "KeyValuePair", "CbKeyValuePair$Factory")
        .type(GENERIC + "IEnumerator`1", "IEnumerator")
        .type(GENERIC + "IEnumerable`1", "IEnumerable")
        .type(GENERIC + "ICollection`1", "ICollection")
        .type(GENERIC + "IList`1", "IList")
        .type(GENERIC + "ISet`1", "ISet")
        .type(GENERIC + "IDictionary`2", "IDictionary")
        .type(GENERIC + "IReadOnlyCollection`1", "IReadOnlyCollection")
        .type(GENERIC + "IReadOnlyList`1", "IReadOnlyList")
        .type(GENERIC + "IReadOnlySet`1", "IReadOnlySet")
        .type(GENERIC + "IReadOnlyDictionary`2", "IReadOnlyDictionary");
  }
}
