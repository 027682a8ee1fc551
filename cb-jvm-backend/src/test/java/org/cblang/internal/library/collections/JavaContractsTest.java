package org.cblang.internal.library.collections;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.internal.runtime.Budget.NONE;
import static org.cblang.internal.runtime.types.RuntimeType.STRING;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import com.google.common.testing.SerializableTester;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import junit.framework.TestResult;
import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sorted.CbSortedDictionary;
import org.cblang.internal.library.sorted.CbSortedList;
import org.cblang.internal.library.sorted.CbSortedSet;
import org.cblang.internal.runtime.types.RuntimeType;
import org.junit.jupiter.api.Test;

/**
 * Runs Guava's suites for Java's collection interfaces on the collections that scripts hand out.
 */
class JavaContractsTest {
  @Test
  void list() {
    passes(
        lists(items -> new CbList<>(NONE, ofStrings(CbList.class), items)),
        ListFeature.GENERAL_PURPOSE,
        ALLOWS_NULL_VALUES,
        FAILS_FAST_ON_CONCURRENT_MODIFICATION,
        SERIALIZABLE);
  }

  @Test
  void collectionForDeriving() {
    passes(
        lists(
            items ->
                new CbCollection<>(
                    ofStrings(CbCollection.class),
                    new CbList<>(NONE, ofStrings(CbList.class), items))),
        ListFeature.GENERAL_PURPOSE,
        ALLOWS_NULL_VALUES,
        SERIALIZABLE);
  }

  @Test
  void readOnlyList() {
    passes(
        lists(
            items ->
                CbReadOnlyCollection.over(
                    NONE, STRING, new CbList<>(NONE, ofStrings(CbList.class), items))),
        ALLOWS_NULL_VALUES,
        SERIALIZABLE);
  }

  @Test
  void arrayAsList() {
    passes(
        lists(items -> Items.cast(IList.of(items.toArray(new String[0])))),
        ALLOWS_NULL_VALUES,
        SERIALIZABLE);
  }

  @Test
  void linkedList() {
    passes(
        CollectionTestSuiteBuilder.using(
            new TestStringCollectionGenerator() {
              @Override
              protected Collection<String> create(String[] items) {
                return new CbLinkedList<>(
                    NONE, ofStrings(CbLinkedList.class), Arrays.asList(items));
              }
            }),
        CollectionFeature.GENERAL_PURPOSE,
        ALLOWS_NULL_VALUES,
        KNOWN_ORDER,
        FAILS_FAST_ON_CONCURRENT_MODIFICATION);
  }

  @Test
  void hashSet() {
    passes(
        sets(items -> new CbHashSet<>(NONE, ofStrings(CbHashSet.class), items)),
        SetFeature.GENERAL_PURPOSE,
        ALLOWS_NULL_VALUES,
        KNOWN_ORDER,
        SERIALIZABLE);
  }

  @Test
  void sortedSet() {
    passes(
        sets(items -> new CbSortedSet<>(NONE, ofStrings(CbSortedSet.class), items)),
        SetFeature.GENERAL_PURPOSE,
        ALLOWS_NULL_VALUES,
        FAILS_FAST_ON_CONCURRENT_MODIFICATION,
        SERIALIZABLE);
  }

  @Test
  void dictionary() {
    passesAsWritable(
        maps(() -> new CbDictionary<>(NONE, ofPairs(CbDictionary.class)), map -> map)
            .withFeatures(KNOWN_ORDER));
  }

  @Test
  void sortedDictionary() {
    passesAsWritable(
        maps(() -> new CbSortedDictionary<>(NONE, ofPairs(CbSortedDictionary.class)), map -> map)
            .withFeatures(MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
  }

  @Test
  void sortedList() {
    passesAsWritable(
        maps(() -> new CbSortedList<>(NONE, ofPairs(CbSortedList.class)), map -> map)
            .withFeatures(MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
  }

  @Test
  void readOnlyDictionary() {
    passes(
        maps(
            () -> new CbDictionary<>(NONE, ofPairs(CbDictionary.class)),
            map -> new CbReadOnlyDictionary<>(ofPairs(CbReadOnlyDictionary.class), map)),
        MapFeature.ALLOWS_NULL_VALUES,
        MapFeature.ALLOWS_ANY_NULL_QUERIES,
        SERIALIZABLE);
  }

  /** The suite would ask the copy to refuse null keys, as the original does. */
  @Test
  void aDictionaryIsReadBackAsAMapOfTheJdk() {
    Map<String, String> map = new CbDictionary<>(NONE, ofPairs(CbDictionary.class));
    map.put("b", "1");
    map.put("a", null);
    assertThat(SerializableTester.reserialize(map))
        .isInstanceOf(LinkedHashMap.class)
        .containsExactlyEntriesOf(map);
  }

  private static RuntimeType ofStrings(Class<?> collection) {
    return RuntimeType.of(collection, STRING);
  }

  private static RuntimeType ofPairs(Class<?> dictionary) {
    return RuntimeType.of(dictionary, STRING, STRING);
  }

  private static ListTestSuiteBuilder<String> lists(UnaryOperator<List<String>> maker) {
    return ListTestSuiteBuilder.using(
        new TestStringListGenerator() {
          @Override
          protected List<String> create(String[] items) {
            return maker.apply(Arrays.asList(items));
          }
        });
  }

  private static SetTestSuiteBuilder<String> sets(Function<List<String>, Set<String>> maker) {
    return SetTestSuiteBuilder.using(
        new TestStringSetGenerator() {
          @Override
          protected Set<String> create(String[] items) {
            return maker.apply(Arrays.asList(items));
          }
        });
  }

  private static MapTestSuiteBuilder<String, String> maps(
      Supplier<Map<String, String>> empty, UnaryOperator<Map<String, String>> wrapper) {
    return MapTestSuiteBuilder.using(
        new TestStringMapGenerator() {
          @Override
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            Map<String, String> map = empty.get();
            for (Map.Entry<String, String> entry : entries) {
              map.put(entry.getKey(), entry.getValue());
            }
            return wrapper.apply(map);
          }
        });
  }

  private static void passesAsWritable(MapTestSuiteBuilder<String, String> maps) {
    passes(
        maps,
        MapFeature.GENERAL_PURPOSE,
        MapFeature.ALLOWS_NULL_VALUES,
        MapFeature.ALLOWS_ANY_NULL_QUERIES,
        CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
  }

  private static void passes(FeatureSpecificTestSuiteBuilder<?, ?> suite, Feature<?>... features) {
    TestResult result = new TestResult();
    suite
        .named("contract")
        .withFeatures(features)
        .withFeatures(CollectionSize.ANY)
        .createTestSuite()
        .run(result);
    assertThat(result.runCount()).isPositive();
    List<Object> problems = new ArrayList<>(Collections.list(result.errors()));
    problems.addAll(Collections.list(result.failures()));
    assertThat(problems.stream().limit(5)).as("the first of %d", problems.size()).isEmpty();
  }
}
