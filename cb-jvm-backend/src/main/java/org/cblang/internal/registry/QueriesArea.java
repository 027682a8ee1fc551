package org.cblang.internal.registry;

import org.cblang.internal.host.Library;

/**
 * Registers LINQ. Each class is listed with its operators, so that a script opens only those it
 * uses.
 */
final class QueriesArea {
  private static final String ENUMERABLE = "System.Linq.Enumerable";

  private QueriesArea() {}

  static void addCbPlus(Library library) {
    library
        .area("queries")
        .type("System.Linq.IGrouping`2", "IGrouping")
        .type("System.Linq.ILookup`2", "ILookup")
        .type("System.Linq.IOrderedEnumerable`1", "IOrderedEnumerable")
        .extensions(ENUMERABLE, "Combinations", "Concat Append Prepend DefaultIfEmpty Zip")
        .extensions(ENUMERABLE, "Filters", "Where TakeWhile SkipWhile OfType Cast")
        .extensions(ENUMERABLE, "Generators", "Empty Range Repeat Sequence InfiniteSequence")
        .extensions(ENUMERABLE, "Groupings", "ToLookup GroupBy CountBy AggregateBy")
        .extensions(ENUMERABLE, "Joins", "Join LeftJoin RightJoin GroupJoin")
        .extensions(
            ENUMERABLE,
            "Orderings",
            "Order OrderDescending OrderBy OrderByDescending ThenBy ThenByDescending Reverse Shuffle")
        .extensions(ENUMERABLE, "Partitions", "Take Skip TakeLast SkipLast Chunk")
        .extensions(ENUMERABLE, "Projections", "Select Index SelectMany")
        .extensions(
            ENUMERABLE,
            "SetOperators",
            "Distinct DistinctBy Union UnionBy Except ExceptBy Intersect IntersectBy");
    library
        .area("queries.results")
        .extensions(ENUMERABLE, "Averages", "Average")
        .extensions(ENUMERABLE, "Conversions", "AsEnumerable ToList ToArray ToHashSet ToDictionary")
        .extensions(
            ENUMERABLE,
            "Elements",
            "First FirstOrDefault Last LastOrDefault Single SingleOrDefault ElementAt ElementAtOrDefault")
        .extensions(ENUMERABLE, "Extremes", "Min MinBy Max MaxBy")
        .extensions(ENUMERABLE, "Folds", "Aggregate")
        .extensions(
            ENUMERABLE,
            "Quantifiers",
            "Any All Contains SequenceEqual Count LongCount TryGetNonEnumeratedCount")
        .extensions(ENUMERABLE, "Sums", "Sum");
  }
}
