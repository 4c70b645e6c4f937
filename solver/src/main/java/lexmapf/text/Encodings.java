package lexmapf.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import lexmapf.problem.BadInputException;

/** Brings what editors and spreadsheets save to UTF-8 without marks. */
final class Encodings {
  private static final int DOS_END_OF_FILE = 0x1A;

  private Encodings() {}

  static byte[] toUtf8(String name, byte[] bytes) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(
          name + ": this is a workbook or an archive, not text: save it as CSV, or unpack it");
    }
    if (startsWith(bytes, 0x1F, 0x8B)) {
      throw new BadInputException(name + ": the file is compressed: unpack it with gunzip");
    }
    if (startsWith(bytes, 0x93, 'N', 'U', 'M', 'P', 'Y')) {
      throw new BadInputException(name + ": this is a binary array: write it with numpy.savetxt");
    }
    Charset charset = charset(bytes);
    byte[] utf8 =
        charset.equals(StandardCharsets.UTF_8)
            ? bytes
            : new String(bytes, charset).getBytes(StandardCharsets.UTF_8);
    int start = 0;
    while (has(utf8, start, 0xEF, 0xBB, 0xBF)) {
      start += 3;
    }
    int end = utf8.length;
    if (end > start && utf8[end - 1] == DOS_END_OF_FILE) {
      end--;
    }
    return end - start == utf8.length ? utf8 : Arrays.copyOfRange(utf8, start, end);
  }

  /** Goes by the byte-order mark, or by the zero bytes beside a first character in ASCII. */
  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || (has(bytes, 1, 0, 0, 0) && bytes[0] != 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || has(bytes, 1, 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return has(bytes, 0, mark);
  }

  private static boolean has(byte[] bytes, int offset, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (offset + i >= bytes.length || bytes[offset + i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
