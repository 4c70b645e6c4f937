package lexmapf.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lexmapf.problem.BadInputException;

/** The content of one input file, with the name under which messages refer to it. */
public final class Source {
  public static final int MAX_BYTES = 1 << 30;

  private final String name;
  private final byte[] utf8;

  private Source(String name, byte[] utf8) {
    this.name = name;
    this.utf8 = utf8;
  }

  /** Content in UTF-8, UTF-16 or UTF-32. The caller must not change {@code bytes} afterwards. */
  public static Source of(String name, byte[] bytes) {
    return new Source(name, Encodings.toUtf8(name, bytes));
  }

  public static Source of(String name, String text) {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Source read(String file) {
    return read(file, UserPaths.of(file));
  }

  /** A file, or standard input for {@code -}. */
  public static Source readOrStdin(String file) {
    return read(file.equals("-") ? "/dev/stdin" : file);
  }

  public static Source read(Path file) {
    return read(file.toString(), file);
  }

  private static Source read(String name, Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(name + ": this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= MAX_BYTES) {
        // A pipe has no size, so the limit is applied to what is read, too.
        byte[] bytes =
            Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(MAX_BYTES + 1);
        if (bytes.length <= MAX_BYTES) {
          return of(name, bytes);
        }
      }
      throw new BadInputException(name + ": the file is larger than the limit of 1 GiB");
    } catch (IOException e) {
      throw new BadInputException(name + ": " + UserPaths.cause(e), e);
    }
  }

  public String name() {
    return name;
  }

  /** The whole text, without a byte-order mark. */
  public String text() {
    return text(0, utf8.length);
  }

  /** Whether the text holds a character of ASCII. */
  public boolean contains(char character) {
    for (byte b : utf8) {
      if (b == character) {
        return true;
      }
    }
    return false;
  }

  /** A refusal of the file as a whole. */
  public BadInputException error(String cause) {
    return new BadInputException(name + ": " + cause);
  }

  /** A refusal of one line, counted from 1. */
  public BadInputException error(int line, String cause) {
    return new BadInputException(name + ":" + line + ": " + cause);
  }

  byte[] bytes() {
    return utf8;
  }

  /** Decodes strictly: which code page other bytes are in cannot be told, only guessed. */
  String text(int start, int end) {
    String text = new String(utf8, start, end - start, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      ByteBuffer in = ByteBuffer.wrap(utf8, start, end - start);
      CharBuffer out = CharBuffer.allocate(end - start);
      if (StandardCharsets.UTF_8.newDecoder().decode(in, out, true).isError()) {
        throw error(lineAt(in.position()), "the text is not UTF-8: save the file as UTF-8");
      }
    }
    return text;
  }

  int lineAt(int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      if (utf8[i] == '\r' || (utf8[i] == '\n' && (i == 0 || utf8[i - 1] != '\r'))) {
        line++;
      }
    }
    return line;
  }
}
