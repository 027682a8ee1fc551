package org.cblang.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import org.cblang.internal.host.Exposure;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.junit.jupiter.api.Test;

class ExposedNamesTest {
  public static final class Queue {}

  public interface Dispatcher {
    @SuppressWarnings("NonApiType") // The library has a class of the same name.
    void send(Queue queue, HashSet<String> tags, List<Integer> sizes);
  }

  private final Environment environment =
      Exposure.NONE.type(Dispatcher.class).over(Libraries.cbPlus());

  @Test
  void aTypeThatAnInterfaceMentionsIsNotDisplacedByTheLibrarys() {
    assertThat(ClassInfo.of(environment.findType("", "Queue", 0)).javaClass())
        .isEqualTo(Queue.class);
  }

  @Test
  void theJdksHashSetStillYieldsItsName() {
    assertThat(environment.findType("", "HashSet", 1)).isNull();
  }

  @Test
  void theJdksCollectionInterfacesAreTheLibrarys() {
    Type dispatcher = environment.findType("", "Dispatcher", 0);
    assertThat(environment.members(dispatcher, "Send"))
        .singleElement()
        .hasToString("Dispatcher.send(Queue, HashSet<string>, IList<int>)");
  }

  @Test
  void aDialectLacksTheMembersWhoseTypesItLacks() {
    assertThat(Libraries.cbPlus().members(BuiltinType.OBJECT, "GetType")).hasSize(1);
    assertThat(Libraries.cb().members(BuiltinType.OBJECT, "GetType")).isEmpty();
    assertThat(Libraries.cb().absence(BuiltinType.OBJECT, "GetType").hint())
        .isEqualTo("Cb+ has it");
  }
}
