package lexmapf.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import lexmapf.problem.BadInputException;

/** One file over HTTP. HttpURLConnection can time out on a stalled body; HttpClient cannot. */
final class Download {
  private static final int PATIENCE_MILLIS = 60_000;
  private static final int MOST_REDIRECTS = 5;
  private static final long PROGRESS_NANOS = 2_000_000_000L;

  private Download() {}

  /** Returns {@code file}, which then holds all of what is at {@code url}. */
  static Path to(Path file, URI url, PrintWriter progress) {
    progress.println("downloading " + url);
    progress.flush();
    try {
      HttpURLConnection connection = open(url, MOST_REDIRECTS);
      try (InputStream in = connection.getInputStream();
          OutputStream out = Files.newOutputStream(file)) {
        copy(in, out, connection.getContentLengthLong(), progress);
      }
      return file;
    } catch (IOException | IllegalArgumentException e) {
      String cause = e instanceof UnknownHostException ? "the host is unknown" : e.getMessage();
      throw new BadInputException(
          "cannot download " + url + ": " + cause + ". --from takes a mirror or a local zip.", e);
    }
  }

  /** Follows redirects itself, since the connection would not follow one from http to https. */
  private static HttpURLConnection open(URI url, int redirects) throws IOException {
    if (url.getHost() == null
        || !("http".equals(url.getScheme()) || "https".equals(url.getScheme()))) {
      throw new IOException("the address must start with http:// or https:// and a host");
    }
    HttpURLConnection connection = (HttpURLConnection) url.toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    connection.setInstanceFollowRedirects(false);
    int status = connection.getResponseCode();
    if (status == HttpURLConnection.HTTP_OK) {
      return connection;
    }
    String location = connection.getHeaderField("Location");
    connection.disconnect();
    if (status / 100 != 3 || location == null) {
      throw new IOException("the server answered " + status);
    }
    if (redirects == 0) {
      throw new IOException("there are too many redirects");
    }
    URI next = url.resolve(location);
    if (url.getScheme().equals("https") && !"https".equals(next.getScheme())) {
      throw new IOException("the server redirects to an address that is not https");
    }
    return open(next, redirects - 1);
  }

  private static void copy(InputStream in, OutputStream out, long length, PrintWriter progress)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long done = 0;
    long reported = System.nanoTime();
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      done += read;
      if (Math.max(done, length) > Benchmark.MOST_BYTES) {
        throw new IOException("it is larger than the limit of 1 GiB");
      }
      out.write(buffer, 0, read);
      if (System.nanoTime() - reported > PROGRESS_NANOS) {
        reported = System.nanoTime();
        report(progress, done, length);
      }
    }
    if (done < length) {
      throw new IOException("the connection closed after " + done + " of " + length + " bytes");
    }
    report(progress, done, length);
  }

  private static void report(PrintWriter progress, long done, long length) {
    progress.printf(
        Locale.ROOT,
        "  %.1f MB%s%n",
        done / 1e6,
        length > 0 ? " (" + 100 * done / length + "%)" : "");
    progress.flush();
  }
}
