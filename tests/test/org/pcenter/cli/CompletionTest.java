package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pcenter.testing.Product;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** The completion script, run by bash. */
class CompletionTest extends Scratch {
  private List<String> offersAfter(String typed) throws Exception {
    Path script = file("completion", Run.of("completion").succeeded().out());
    String tab =
        "source $0; COMP_WORDS=(pcenter \"$@\"); COMP_CWORD=$#; COMP_LINE=${COMP_WORDS[*]};"
            + " _complete_pcenter; printf '%s\\n' \"${COMPREPLY[@]}\"";
    return new Product(Path.of("bash"), folder, Map.of(), "-c", List.of(tab), script, typed)
        .finish()
        .out()
        .lines()
        .toList();
  }

  @Test
  void offersCommandsAndFiles() throws Exception {
    file("places.csv", KITE);
    assertThat(offersAfter("s")).containsExactlyInAnyOrder("solve", "sweep", "scenarios");
    assertThat(offersAfter("plugins in")).containsExactly("install");
    assertThat(offersAfter("solve pl")).containsExactly("places.csv");
  }

  @Test
  void offersEveryOptionThatTheHelpLists() throws Exception {
    List<String> listed =
        Pattern.compile("(?m)^ {2}(?:-\\w,| {3}) (--[\\w-]+)")
            .matcher(Run.of("solve --help").out())
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(offersAfter("solve --")).containsAll(listed).contains("--report");
  }
}
