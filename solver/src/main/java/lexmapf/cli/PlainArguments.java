package lexmapf.cli;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Fills picocli's option fields without picocli, whose start takes several times as long as an easy
 * search. A field {@code timeLimit} is the flag {@code --time-limit}, and is a string, a list of
 * strings or a boolean. A private field is no flag. Whatever is not plainly {@code --flag value} is
 * left to picocli.
 */
final class PlainArguments {
  private record Slot(Object holder, Field field) {}

  private PlainArguments() {}

  /** Returns false, with the holders partly filled, unless every argument is plain. */
  static boolean fill(List<String> args, Object... holders) {
    Map<String, Slot> slots = new HashMap<>();
    for (Object holder : holders) {
      for (Field field : holder.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !Modifier.isPrivate(field.getModifiers())) {
          slots.put(flag(field.getName()), new Slot(holder, field));
        }
      }
    }
    Map<String, List<String>> lists = new HashMap<>();
    for (int at = 0; at < args.size(); at++) {
      String flag = args.get(at);
      Slot slot = slots.remove(flag);
      if (slot == null) {
        return false;
      }
      if (slot.field.getType() == boolean.class) {
        set(slot, true);
      } else if (++at == args.size() || args.get(at).startsWith("-")) {
        return false;
      } else if (slot.field.getType() == String.class) {
        set(slot, args.get(at));
      } else {
        List<String> values = lists.getOrDefault(flag, new ArrayList<>());
        values.add(args.get(at));
        lists.put(flag, values);
        set(slot, values);
        slots.put(flag, slot);
      }
    }
    return true;
  }

  static String flag(String fieldName) {
    StringBuilder flag = new StringBuilder("--");
    for (int i = 0; i < fieldName.length(); i++) {
      char c = fieldName.charAt(i);
      flag.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
    }
    return flag.toString();
  }

  private static void set(Slot slot, Object value) {
    try {
      slot.field.set(slot.holder, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("an option's field must not be private", e);
    }
  }
}
