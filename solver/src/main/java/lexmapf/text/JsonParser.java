package lexmapf.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lexmapf.problem.BadInputException;

/** Recursive descent over RFC 8259, with limits on depth and on the size of numbers. */
final class JsonParser {
  private static final int MAX_DEPTH = 64;
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]{0,99})(\\.[0-9]{1,100})?([eE][-+]?[0-9]{1,3})?");

  private final Source source;
  private final byte[] bytes;
  private int at;

  JsonParser(Source source) {
    this.source = source;
    this.bytes = source.bytes();
  }

  Object document() {
    Object value = value(0);
    if (peek() >= 0) {
      throw expected("the end of the file");
    }
    return value;
  }

  private Object value(int depth) {
    if (depth > MAX_DEPTH) {
      throw error("the JSON is nested more than " + MAX_DEPTH + " deep");
    }
    if (take('{')) {
      return object(depth);
    }
    if (take('[')) {
      return array(depth);
    }
    return peek() == '"' ? string() : literal();
  }

  private Map<String, Object> object(int depth) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (!take('}')) {
      do {
        String key = string();
        require(':');
        if (members.put(key, value(depth + 1)) != null) {
          throw error("the key " + Messages.quote(key) + " appears twice");
        }
      } while (take(','));
      require('}');
    }
    return members;
  }

  private List<Object> array(int depth) {
    List<Object> items = new ArrayList<>();
    if (!take(']')) {
      do {
        items.add(value(depth + 1));
      } while (take(','));
      require(']');
    }
    return items;
  }

  private String string() {
    require('"');
    StringBuilder text = new StringBuilder();
    while (true) {
      int start = at;
      while (at < bytes.length
          && bytes[at] != '"'
          && bytes[at] != '\\'
          && (bytes[at] & 0xFF) >= ' ') {
        at++;
      }
      text.append(source.text(start, at));
      if (at == bytes.length || (bytes[at] != '"' && bytes[at] != '\\')) {
        throw expected("the end of a string");
      }
      if (bytes[at++] == '"') {
        return text.toString();
      }
      text.append(escape());
    }
  }

  private char escape() {
    int simple = at < bytes.length ? "\"\\/bfnrt".indexOf(bytes[at]) : -1;
    if (simple >= 0) {
      at++;
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    if (at == bytes.length || bytes[at] != 'u') {
      throw expected("an escape");
    }
    int code = 0;
    for (int end = ++at + 4; at < end; at++) {
      if (at == bytes.length || !HexFormat.isHexDigit(bytes[at] & 0xFF)) {
        throw expected("a hexadecimal digit");
      }
      code = 16 * code + HexFormat.fromHexDigit(bytes[at]);
    }
    return (char) code;
  }

  private Object literal() {
    int start = at;
    while (at < bytes.length && bytes[at] > ' ' && ",:]}[{\"".indexOf(bytes[at]) < 0) {
      at++;
    }
    String word = source.text(start, at);
    if (NUMBER.matcher(word).matches()) {
      return new BigDecimal(word);
    }
    return switch (word) {
      case "true" -> true;
      case "false" -> false;
      case "null" -> Json.Null.NULL;
      case "" -> throw expected("a value");
      default -> throw error("this is not JSON: " + Messages.quote(word) + " is no value");
    };
  }

  /** The next byte after white space, or -1 at the end. */
  private int peek() {
    while (at < bytes.length && " \t\r\n".indexOf(bytes[at]) >= 0) {
      at++;
    }
    return at < bytes.length ? bytes[at] & 0xFF : -1;
  }

  private boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private void require(char c) {
    if (!take(c)) {
      throw expected("'" + c + "'");
    }
  }

  private BadInputException expected(String what) {
    return error(
        (at == bytes.length ? "the JSON ends early" : "this is not JSON") + ": expected " + what);
  }

  private BadInputException error(String cause) {
    return source.error(source.lineAt(at), cause);
  }
}
