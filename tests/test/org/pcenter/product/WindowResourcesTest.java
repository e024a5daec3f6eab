package org.pcenter.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.pcenter.testing.Checkout;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The window's menus and icons, as its bundle declares them. */
class WindowResourcesTest {
  private static final Path BUNDLE = Checkout.ROOT.resolve("bundles/org.pcenter.ui");

  /** The backgrounds of GTK's usual light and dark themes. */
  private static final List<Integer> GROUNDS = List.of(0xf6f5f4, 0x353535);

  private static Element plugin() throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(BUNDLE.resolve("plugin.xml").toFile())
        .getDocumentElement();
  }

  private static Stream<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast);
  }

  @Test
  void eachItemOfAMenuHasALetterOfItsOwn() throws Exception {
    for (Element menu : elements(plugin().getElementsByTagName("menu")).toList()) {
      List<Element> items =
          elements(menu.getChildNodes()).filter(item -> item.hasAttribute("label")).toList();
      items.forEach(
          item ->
              assertThat(item.getAttribute("mnemonic"))
                  .as(item.getAttribute("label"))
                  .hasSize(1)
                  .isSubstringOf(item.getAttribute("label")));
      assertThat(items.stream().map(item -> item.getAttribute("mnemonic").toLowerCase(Locale.ROOT)))
          .as(menu.getAttribute("label"))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theToolBarHasNothingThatTheMenusLackAndNoKeyHasTwoMeanings() throws Exception {
    Element plugin = plugin();
    assertThat(commandsIn(plugin, "menu")).containsAll(commandsIn(plugin, "toolbar"));
    assertThat(
            elements(plugin.getElementsByTagName("key")).map(key -> key.getAttribute("sequence")))
        .doesNotHaveDuplicates();
  }

  private static List<String> commandsIn(Element plugin, String tag) {
    return elements(plugin.getElementsByTagName(tag))
        .flatMap(holder -> elements(holder.getElementsByTagName("command")))
        .map(item -> item.getAttribute("commandId"))
        .toList();
  }

  @Test
  void iconsStandOutInLightAndDarkThemes() throws IOException {
    try (Stream<Path> icons = Files.list(BUNDLE.resolve("icons"))) {
      for (Path icon : icons.toList()) {
        assertThat(
                Pattern.compile("#(\\p{XDigit}{6})")
                    .matcher(Files.readString(icon))
                    .results()
                    .map(match -> Integer.parseInt(match.group(1), 16)))
            .as(icon.toString())
            .isNotEmpty()
            .allMatch(colour -> GROUNDS.stream().allMatch(ground -> contrast(colour, ground) >= 3));
      }
    }
  }

  /** The contrast ratio of the Web Content Accessibility Guidelines, which ask 3 of an icon. */
  private static double contrast(int one, int other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(int rgb) {
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int channel) {
    double value = (channel & 0xff) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
