package org.pcenter.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pcenter.cli.internal.Cli;
import org.pcenter.cli.internal.Terminal;
import org.pcenter.planning.Plugins;

/** What a command printed, and its exit code. */
public record Run(int code, String out, String err) {
  /** Runs a command in this JVM. */
  public static Run of(Object... arguments) {
    return with(Checkout.PLUGINS, arguments);
  }

  public static Run with(Plugins plugins, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Cli.run(
            words(arguments).toArray(String[]::new),
            plugins,
            new Terminal(new PrintWriter(out), new PrintWriter(err), false));
    return new Run(code, out.toString(), err.toString());
  }

  /** Splits texts at their spaces, and keeps paths and the items of lists whole. */
  public static List<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            argument ->
                argument instanceof String text
                    ? Arrays.stream(text.split(" ")).filter(word -> !word.isEmpty())
                    : argument instanceof List<?> list
                        ? list.stream().map(String::valueOf)
                        : Stream.of(String.valueOf(argument)))
        .toList();
  }

  public Run succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  public List<JsonObject> jsonArray() {
    return objects(JsonParser.parseString(out));
  }

  public List<JsonObject> objects(String field) {
    return objects(json().get(field));
  }

  public static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  public List<String> warnings() {
    return json().getAsJsonArray("warnings").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** Returns the radius of a proved plan. */
  public double optimum() {
    assertThat(succeeded().json().get("status").getAsString()).isEqualTo("optimal");
    return json().get("radius").getAsDouble();
  }

  /** Checks that the input was refused in these words, and with no stack trace. */
  public void refused(String... words) {
    assertThat(code).as(err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
  }
}
