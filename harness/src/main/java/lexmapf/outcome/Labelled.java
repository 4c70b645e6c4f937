package lexmapf.outcome;

import java.util.Locale;
import java.util.Optional;

/** An enum whose constants are stored and shown as lower-case words. */
public interface Labelled {
  String name();

  default String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static <E extends Enum<E> & Labelled> Optional<E> find(Class<E> type, String label) {
    for (E constant : type.getEnumConstants()) {
      if (constant.label().equals(label)) {
        return Optional.of(constant);
      }
    }
    return Optional.empty();
  }
}
