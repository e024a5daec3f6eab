package org.pcenter.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  private static final Decimals POINT = detect('.');
  private static final Decimals COMMA = detect(',');

  private final Random random = new Random(2);

  @Test
  void plainNumbersHaveTheBitsThatTheLibraryGives() {
    for (int trial = 0; trial < 100_000; trial++) {
      StringBuilder text = new StringBuilder("0".repeat(trial % 3 == 0 ? random.nextInt(12) : 0));
      random.ints(1 + random.nextInt(22), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), trial % 5 == 0 ? "" : ".");
      assertExact((random.nextBoolean() ? "-" : "") + text);
    }
    List.of("0", "-0.0", "9007199254740993", "922337203685477579", "9223372036854775808")
        .forEach(DecimalsTest::assertExact);
  }

  @Test
  void numbersHalfwayBetweenTwoDoublesAreRoundedAsByTheLibrary() {
    for (int trial = 0; trial < 20_000; trial++) {
      double below = Math.scalb(1 + random.nextDouble(), 48 + random.nextInt(12));
      BigDecimal halfway = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
      assertExact(halfway.toPlainString());
      assertExact(halfway.add(halfway.ulp()).toPlainString());
      assertExact(halfway.subtract(halfway.ulp()).toPlainString());
    }
  }

  @Test
  void plainNumbersMeanWhatTheRulesForAllNotationsSay() {
    String alphabet = "00112345..,,-+ e";
    for (Decimals decimals : List.of(POINT, COMMA, Decimals.UNTOLD, detect(null))) {
      int plain = 0;
      for (int trial = 0; trial < 10_000; trial++) {
        StringBuilder text = new StringBuilder();
        random
            .ints(random.nextInt(8), 0, alphabet.length())
            .forEach(k -> text.append(alphabet.charAt(k)));
        if (!Double.isNaN(decimals.plain(text))) {
          plain++;
          assertThat(decimals.plain(text))
              .as("%s", text)
              .isEqualTo(decimals.parseAnyNotation(text.toString(), 0));
        }
      }
      assertThat(plain).isGreaterThan(1000);
    }
  }

  private static void assertExact(String number) {
    long bits = Double.doubleToLongBits(Double.parseDouble(number));
    assertThat(Double.doubleToLongBits(POINT.plain(number))).as(number).isEqualTo(bits);
    assertThat(Double.doubleToLongBits(COMMA.plain(number.replace('.', ','))))
        .as(number)
        .isEqualTo(bits);
  }

  /** Without a chosen mark, the sample shows both, and so leaves it unknown. */
  private static Decimals detect(Character chosen) {
    return Decimals.detect(
        List.of(new Row(1, new String[] {"1.5", "1,5"}, null, null)), null, chosen, -1);
  }
}
