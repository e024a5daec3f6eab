package org.pcenter.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.pcenter.core.InputException;
import org.pcenter.testing.Scratch;

/** Replacing a file that another program has open, which only Windows denies. */
class AtomicFileTest extends Scratch {
  private static final AtomicFile.Content NEWER = out -> out.write("newer".getBytes(UTF_8));

  private static AtomicFile.Renaming deniedAtFirst(int times) {
    AtomicInteger left = new AtomicInteger(times);
    return (from, to) -> {
      if (left.getAndDecrement() > 0) {
        throw new AccessDeniedException(from.toString(), to.toString(), null);
      }
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    };
  }

  @Test
  void aFileThatStaysOpenIsNamedAndKeptAndNothingIsLeftBesideIt() {
    Path report = file("report.xlsx", "earlier");
    assertThatThrownBy(() -> AtomicFile.write(report, NEWER, deniedAtFirst(Integer.MAX_VALUE)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            report + " cannot be written", "another program has it open", "choose another name");
    assertThat(report).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("report.xlsx");
  }

  @Test
  void aFileThatIsOpenForAMomentIsReplaced() {
    Path report = file("report.xlsx", "earlier");
    AtomicFile.write(report, NEWER, deniedAtFirst(2));
    assertThat(report).hasContent("newer");
    assertThat(folder.toFile().list()).containsExactly("report.xlsx");
  }
}
