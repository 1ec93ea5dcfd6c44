package org.encoderua.server.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.encoderua.server.cli.Main;

/** The outcome of a command, run in this process. */
public record Cli(int status, String out, String err) {
  public static Cli run(String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
    try {
      int status =
          Main.commandLine()
              .setOut(new PrintWriter(out, true))
              .setErr(new PrintWriter(err, true))
              .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
      return new Cli(status, out.toString(), err.toString());
    } finally {
      System.setIn(before);
    }
  }

  /** The output of a command that must succeed. */
  public String ok() {
    assertThat(status).as(err).isZero();
    return out;
  }
}
