package lexmapf.outcome;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A map, scenario, layer or graph file, under a name that depends on its content. */
public final class InputFile implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final byte[] content;

  private InputFile(String name, byte[] content) {
    this.name = name;
    this.content = content;
  }

  /** Of {@code originalName} only the extension is kept, so that every name is plain ASCII. */
  public static InputFile of(String originalName, byte[] content) {
    String extension = originalName.substring(Math.max(0, originalName.lastIndexOf('.')));
    String kept = extension.matches("\\.[A-Za-z0-9]{1,8}") ? extension : "";
    return new InputFile(Fingerprint.of(content) + kept, content.clone());
  }

  public String name() {
    return name;
  }

  public byte[] content() {
    return content.clone();
  }

  public void addTo(ZipOutputStream zip) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
  }

  public void writeInto(Path folder) throws IOException {
    Files.write(folder.resolve(name), content);
  }
}
