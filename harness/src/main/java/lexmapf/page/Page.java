package lexmapf.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * Assembles a page from the resources under {@code lexmapf/}. Users' text travels only inside the
 * base64 data, so nothing here needs escaping.
 */
public final class Page {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final String DATA = "@DATA@";
  private static final Pattern IMPORT = Pattern.compile("from \"([a-z]+/[a-z-]+\\.js)\";");
  private static final ObjectMapper JSON =
      new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  private Page() {}

  /**
   * The page that {@code NAME/main.js} draws from {@code data}, styled by {@code NAME/NAME.css}.
   */
  public static byte[] render(String name, Record data) {
    try {
      String main = name + "/main.js";
      Map<String, String> modules = new TreeMap<>();
      addModule(main, modules);
      String[] around = own("page/page.html").split(DATA, -1);
      ByteArrayOutputStream page = new ByteArrayOutputStream();
      page.writeBytes(
          around[0]
              .formatted(
                  own("page/page.css") + own(name + "/" + name + ".css"),
                  resource(D3 + "LICENSE"),
                  resource(D3 + "dist/d3.min.js"))
              .getBytes(UTF_8));
      // The data can be huge, so it is never held as text.
      try (OutputStream packed = new GZIPOutputStream(Base64.getEncoder().wrap(page), 1 << 16)) {
        JSON.writeValue(packed, data);
      }
      page.writeBytes(
          around[1]
              .formatted(JSON.writeValueAsString(Map.of("imports", modules)), main)
              .getBytes(UTF_8));
      return page.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a module and all that it imports to an import map of data URLs. */
  private static void addModule(String path, Map<String, String> modules) throws IOException {
    if (modules.containsKey(path)) {
      return;
    }
    String source = own(path) + "//# sourceURL=" + path;
    modules.put(path, "data:text/javascript;base64," + base64(source.getBytes(UTF_8)));
    for (Matcher imports = IMPORT.matcher(source); imports.find(); ) {
      addModule(imports.group(1), modules);
    }
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  private static String own(String path) throws IOException {
    return resource("/lexmapf/" + path);
  }

  private static String resource(String path) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("the class path lacks " + path);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
