package org.wellspring.results.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The page. A line of {@code page.html} that reads {@code @name} stands for that resource. */
final class Template {
  private static final String DATA = "@data";
  private static final String UPLOT = "@uplot/";

  /** Writes what stands in the page for {@code @data}. */
  interface Content {
    void write(PageData data) throws IOException;
  }

  private Template() {}

  static void write(OutputStream out, Content content) throws IOException {
    String uplot = uplotDirectory();
    for (String line : new String(read("page.html"), StandardCharsets.UTF_8).lines().toList()) {
      if (line.equals(DATA)) {
        try (PageData data = new PageData(out)) {
          content.write(data);
        }
      } else if (line.startsWith(UPLOT)) {
        out.write(read(uplot + line.substring(UPLOT.length())));
      } else if (line.startsWith("@")) {
        out.write(read(line.substring(1)));
      } else {
        out.write(line.getBytes(StandardCharsets.UTF_8));
      }
      out.write('\n');
    }
  }

  private static String uplotDirectory() throws IOException {
    Properties artifact = new Properties();
    try (InputStream in = open("/META-INF/maven/org.webjars.npm/uplot/pom.properties")) {
      artifact.load(in);
    }
    return "/META-INF/resources/webjars/uplot/" + artifact.getProperty("version") + "/";
  }

  private static byte[] read(String resource) throws IOException {
    try (InputStream in = open(resource)) {
      return in.readAllBytes();
    }
  }

  private static InputStream open(String resource) throws IOException {
    InputStream in = Template.class.getResourceAsStream(resource);
    if (in == null) {
      throw new IOException(resource + " is not on the class path");
    }
    return in;
  }
}
