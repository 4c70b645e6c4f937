package lexmapf.spark;

import java.io.ObjectInputFilter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Lets Java's deserialisation make only what one type of message consists of: its records and
 * enumerations, and the JDK's numbers, times and plain collections.
 */
final class MessageTypes implements ObjectInputFilter {
  private static final int DEEPEST = 32;

  /** The JDK writes its immutable collections and times as {@code CollSer} and {@code Ser}. */
  private static final Pattern PLAIN_VALUES =
      Pattern.compile(
          "java\\.lang\\.(Object|String|Enum|Number|Boolean|Integer|Long|Double)"
              + "|java\\.math\\.Big(Decimal|Integer)"
              + "|java\\.time\\.(Ser|Instant|Duration)"
              + "|java\\.util\\.(CollSer|ImmutableCollections\\$\\w+|ArrayList|Arrays\\$ArrayList"
              + "|(Hash|LinkedHash|Tree)Map|Map\\$Entry|Collections\\$(Unmodifiable|Empty)\\w+)");

  private final Set<Class<?>> parts = new HashSet<>();

  MessageTypes(Class<?> message) {
    add(message);
  }

  private void add(Type type) {
    if (type instanceof ParameterizedType generic) {
      for (Type argument : generic.getActualTypeArguments()) {
        add(argument);
      }
    } else if (type instanceof Class<?> part && parts.add(part)) {
      if (part.isRecord()) {
        for (RecordComponent component : part.getRecordComponents()) {
          add(component.getGenericType());
        }
      } else if (part.isSealed()) {
        for (Class<?> kind : part.getPermittedSubclasses()) {
          add(kind);
        }
      }
    }
  }

  @Override
  public Status checkInput(FilterInfo next) {
    Class<?> type = next.serialClass();
    while (type != null && type.isArray()) {
      type = type.getComponentType();
    }
    boolean expected =
        type == null
            || type.isPrimitive()
            || parts.contains(type)
            || PLAIN_VALUES.matcher(type.getName()).matches();
    return expected && next.depth() <= DEEPEST ? Status.ALLOWED : Status.REJECTED;
  }
}
