package lexmapf.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lexmapf.cli.Commands;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Every run names its source, which is a server of the test's own or a local file. */
class FetchCommandTest {
  @TempDir Path home;
  @TempDir Path zips;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private HttpServer server;
  private String mirror;

  @BeforeEach
  void startMirror() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    mirror = "http://127.0.0.1:" + server.getAddress().getPort();
    serve(
        "/mapf-map.zip", zip("random-8-8-10.map", "__MACOSX/._random-8-8-10.map", "readme.txt"), 0);
    serve(
        "/mapf-scen-random.zip", zip("scen-random/", "scen-random/random-8-8-10-random-1.scen"), 0);
    serve("/mapf-scen-even.zip", zip("scen-even/random-8-8-10-even-1.scen"), 0);
    server.start();
  }

  @AfterEach
  void stopMirror() {
    server.stop(0);
  }

  @Test
  void unpacksAMirrorWithProgressAndCreditAndCanRunAgain() throws IOException {
    for (int run = 0; run < 2; run++) {
      assertThat(fetch(mirror)).isZero();
      assertThat(files())
          .containsExactlyInAnyOrder(
              "my data/MOVINGAI.txt",
              "my data/maps/random-8-8-10.map",
              "my data/scen-random/random-8-8-10-random-1.scen",
              "my data/scen-even/random-8-8-10-even-1.scen");
    }
    assertThat(home.resolve("my data/maps/random-8-8-10.map"))
        .hasContent("content of random-8-8-10.map");
    assertThat(out.toString()).contains("1 map and 2 scenarios", "Stern et al.");
    assertThat(err.toString()).contains("downloading " + mirror + "/mapf-map.zip", "(100%)");
  }

  @Test
  void localZipsAddToAFolder() throws IOException {
    assertThat(fetch(local(zip("a.map")))).isZero();
    assertThat(fetch(local(zip("deep/er/b.map", "b.map.scen")))).isZero();
    assertThat(files())
        .contains("my data/maps/a.map", "my data/maps/b.map", "my data/scen/b.map.scen");
  }

  @Test
  void anEditedFileIsKeptAndNothingIsAdded() throws IOException {
    Path edited =
        Files.writeString(
            Files.createDirectories(home.resolve("my data/maps")).resolve("b.map"), "mine");
    assertThat(fetch(local(zip("a.map", "b.map", "c.map")))).isEqualTo(2);
    assertThat(err.toString()).contains("b.map exists and differs");
    assertThat(files()).containsExactly("my data/maps/b.map");
    assertThat(edited).hasContent("mine");
  }

  @Test
  void followsRedirectsButNotForEver() {
    redirect("/loop.zip", "/loop.zip");
    assertRefused(mirror + "/loop.zip", "too many redirects");
    redirect("/moved.zip", "/mapf-map.zip");
    assertThat(fetch(mirror + "/moved.zip")).isZero();
  }

  @Test
  void aMissingLastArchiveLeavesNothing() {
    server.removeContext("/mapf-scen-even.zip");
    assertRefused(mirror + "/", "mapf-scen-even.zip: the server answered 404");
  }

  @Test
  void aCutDownloadLeavesNothing() throws IOException {
    serve("/cut.zip", zip("a.map"), 100);
    assertRefused(mirror + "/cut.zip", "cannot download");
  }

  @Test
  void whatIsNoSoundZipLeavesNothing() throws IOException {
    serve("/page.zip", "<html>Sign in</html>".getBytes(UTF_8), 0);
    assertRefused(mirror + "/page.zip", "cannot be read as a zip");
    assertRefused(zips.resolve("none.zip").toString(), "no such file");
    assertRefused(local(zip("readme.txt")), "no .map or .scen");
    assertRefused(local(zip("x/a.map", "y/a.map")), "two different files");
    byte[] damaged =
        new String(zip("a.map"), ISO_8859_1).replace("content", "CONTENT").getBytes(ISO_8859_1);
    assertRefused(local(damaged), "checksum is wrong");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../up.map", "maps/../../up.map", "..\\up.map", "HOME/up.map"})
  void noEntryLandsOutsideTheFolder(String entry) throws IOException {
    assertRefused(
        local(zip("a.map", entry.replace("HOME", home.toString()))), "points outside the folder");
  }

  @Test
  void aSignalDuringADownloadLeavesNothing() throws Exception {
    CountDownLatch asked = new CountDownLatch(1);
    server.removeContext("/mapf-scen-even.zip");
    server.createContext("/mapf-scen-even.zip", exchange -> asked.countDown());
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "fetch",
                "--from",
                mirror,
                "--out",
                home + "/data")
            .start();
    try {
      assertThat(asked.await(2, TimeUnit.MINUTES)).isTrue();
      assertThat(files())
          .anyMatch(file -> file.endsWith(".map"))
          .allMatch(file -> file.startsWith("."));
      child.destroy();
      assertThat(child.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(home).isEmptyDirectory();
    } finally {
      child.destroyForcibly();
    }
  }

  private int fetch(String source) {
    return Commands.configure(new CommandLine(new FetchCommand()))
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute("--from", source, "--out", home.resolve("my data").toString());
  }

  private void assertRefused(String source, String cause) {
    err.getBuffer().setLength(0);
    assertThat(fetch(source)).isEqualTo(2);
    assertThat(err.toString()).contains(cause).doesNotContain("\tat ");
    assertThat(home).isEmptyDirectory();
  }

  private List<String> files() throws IOException {
    try (Stream<Path> paths = Files.walk(home)) {
      return paths
          .filter(Files::isRegularFile)
          .map(file -> home.relativize(file).toString())
          .toList();
    }
  }

  private String local(byte[] zip) throws IOException {
    return Files.write(zips.resolve("local.zip"), zip).toString();
  }

  private void serve(String path, byte[] body, int missingBytes) {
    server.createContext(
        path,
        exchange -> {
          exchange.sendResponseHeaders(200, body.length + missingBytes);
          exchange.getResponseBody().write(body);
          exchange.getResponseBody().flush();
          exchange.getResponseBody().close();
        });
  }

  private void redirect(String path, String location) {
    server.createContext(
        path,
        exchange -> {
          exchange.getResponseHeaders().add("Location", location);
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });
  }

  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("content of " + name).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
