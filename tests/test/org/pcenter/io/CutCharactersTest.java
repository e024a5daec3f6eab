package org.pcenter.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pcenter.io.Samples.open;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.testing.Scratch;

class CutCharactersTest extends Scratch {

  /** Writes UTF-8, but cuts the last byte from what stands before a tilde. */
  private Path cut(String text) {
    return file(
        "a.txt",
        new String(text.getBytes(UTF_8), ISO_8859_1).replaceAll("(?s).~", "").getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\ufeff"})
  void aTableStaysUtf8(String mark) {
    Path file = cut(mark + "id,x,y,note\nKöln,1,2,\nb,3,4,Café~\n");
    assertThat(places(read(file))).containsExactly("Köln 1.0 2.0", "b 3.0 4.0");
    assertThat(open(file, null).warnings()).singleElement().asString().contains("line 3");
  }

  @Test
  void theCutCharacterMayBeTheOnlyOneBeyondAscii() {
    assertThat(places(read(cut("id,x,y\naあ~,1,2\n")))).containsExactly("a\ufffd 1.0 2.0");
  }

  @Test
  void geoJsonStaysUtf8() {
    Path file = cut(Samples.features("{'type':'Point','coordinates':[1,2]}").replace("g0", "aあ~"));
    assertThat(places(read(file))).containsExactly("a\ufffd 1.0 2.0");
  }

  @Test
  void anAccentAtTheEndIsNoCut() {
    Path file = file("a.csv", "id,x,y\nCafé,1,2\nThé\u00a0,3,4\n".getBytes(ISO_8859_1));
    assertThat(places(read(file))).containsExactly("Café 1.0 2.0", "Thé 3.0 4.0");
  }
}
