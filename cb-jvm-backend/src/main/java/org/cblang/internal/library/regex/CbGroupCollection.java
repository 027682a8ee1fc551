package org.cblang.internal.library.regex;

import java.util.Objects;
import org.cblang.internal.library.regex.engine.Captures;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The groups of a match, by number or by name. One that the pattern lacks is a group that failed.
 */
@Signature(
    "sealed class System.Text.RegularExpressions.GroupCollection : IList<Group>, IReadOnlyList<Group>, IList")
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public final class CbGroupCollection extends ResultList<CbGroup> {
  private final CbMatch match;
  private final CbMatch.@Nullable Found found;

  /** Each is made when it is first asked for. */
  private final @Nullable CbGroup[] groups;

  CbGroupCollection(Budget budget, CbMatch match, CbMatch.@Nullable Found found) {
    int count = found == null ? 1 : found.regex().groups().size();
    Costs.object(budget);
    budget.allocate((long) Long.BYTES * count);
    this.match = match;
    this.found = found;
    groups = new CbGroup[count];
  }

  private CbGroup at(Budget budget, int place) {
    if (place <= 0 || found == null) {
      return place == 0 ? match : CbGroup.UNKNOWN;
    }
    CbGroup group = groups[place];
    if (group == null) {
      int last = found.captures().latest(place);
      groups[place] =
          group =
              new CbGroup(
                  budget,
                  found.regex().groups().name(place),
                  match.text,
                  last == Captures.NONE ? null : found.captures(),
                  last);
    }
    return group;
  }

  private int placeOf(Budget budget, String name) {
    Costs.compare(budget, name);
    return found == null ? -1 : found.regex().groups().placeOf(Require.notNull(name, "name"));
  }

  @Override
  public CbGroup get_Item(Budget budget, int groupnum) {
    return at(budget, found == null ? groupnum : found.regex().groups().placeOf(groupnum));
  }

  public CbGroup get_Item(Budget budget, String groupname) {
    return at(budget, placeOf(budget, groupname));
  }

  public boolean ContainsKey(Budget budget, String key) {
    return placeOf(budget, key) >= 0;
  }

  @Signature("bool TryGetValue(string key, out Group value)")
  public boolean tryGetValue(Budget budget, String key, Ref<CbGroup> value) {
    int place = placeOf(budget, key);
    return Items.give(place < 0 ? Items.MISSING : at(budget, place), RuntimeType.OBJECT, value);
  }

  @Signature("IEnumerable<string> Keys { get; }")
  public Iterable<?> names(Budget budget) {
    Costs.collection(budget);
    return Views.sequence(found == null ? new String[] {"0"} : found.regex().GetGroupNames(budget));
  }

  @Signature("IEnumerable<Group> Values { get; }")
  public Iterable<?> values() {
    return this;
  }

  @Override
  @Signature("void CopyTo(Group[] array, int arrayIndex)")
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex) {
    super.copyItems(budget, array, arrayIndex);
  }

  @Override
  public RuntimeType itemType() {
    return RuntimeType.of(CbGroup.class);
  }

  @Override
  public CbGroup get(int index) {
    return at(Budget.current(), Objects.checkIndex(index, groups.length));
  }

  @Override
  public int size() {
    return groups.length;
  }
}
