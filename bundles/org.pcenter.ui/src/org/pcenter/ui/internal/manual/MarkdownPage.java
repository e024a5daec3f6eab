package org.pcenter.ui.internal.manual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Rectangle;
import org.pcenter.ui.internal.widgets.Theme;
import org.pcenter.ui.internal.widgets.Widgets;

/**
 * Sets Markdown in a styled text. The style of a link carries its target, and that of a picture its
 * image, for the window to follow or paint.
 */
final class MarkdownPage extends AbstractVisitor {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();
  private static final int INDENT = 24;
  private static final int COLUMN_GAP = 18;
  private static final Color CODE_GROUND = Theme.colour(0xeef2f7, 0x3b4048);

  /** The share of the width that a table's last column needs, as it alone can wrap. */
  private static final double LAST_COLUMN_SHARE = 0.3;

  private final Path folder;
  private final StyledText box;
  private final int width;
  private final Map<String, Integer> anchors = new HashMap<>();
  private StyleRange style = new StyleRange();

  /** Fills a box with a page, whose pictures are found from a folder. */
  MarkdownPage(String markdown, Path folder, StyledText box) {
    this.folder = folder;
    this.box = box;
    width = Math.max(200, box.getClientArea().width - box.getLeftMargin() - box.getRightMargin());
    box.setRedraw(false);
    box.setText("");
    PARSER.parse(markdown).accept(this);
    box.setRedraw(true);
  }

  /** Returns where the heading with a link's anchor starts, or the top if there is none. */
  int offsetOf(String anchor) {
    return anchors.getOrDefault(anchor, 0);
  }

  @Override
  public void visit(Heading heading) {
    int start = box.getCharCount();
    styled(
        with -> with.font = Widgets.font(Math.max(0, 9 - 3 * heading.getLevel()), true),
        () -> visitChildren(heading));
    anchors.put(
        box.getTextRange(start, box.getCharCount() - start)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\d _-]", "")
            .replace(' ', '-'),
        start);
    box.append("\n\n");
  }

  @Override
  public void visit(Paragraph paragraph) {
    visitChildren(paragraph);
    box.append(paragraph.getParent() instanceof ListItem ? "\n" : "\n\n");
  }

  @Override
  public void visit(ListItem item) {
    int line = lastLine();
    box.append(
        item.getParent() instanceof OrderedList list
            ? (list.getMarkerStartNumber() + children(list).indexOf(item)) + ".\t"
            : "•\t");
    visitChildren(item);
    align(line, INDENT);
    if (item.getNext() == null) {
      box.append("\n");
    }
  }

  @Override
  public void visit(FencedCodeBlock block) {
    addCodeBlock(block.getLiteral());
  }

  @Override
  public void visit(IndentedCodeBlock block) {
    addCodeBlock(block.getLiteral());
  }

  @Override
  public void visit(CustomBlock block) {
    if (block instanceof TableBlock) {
      addTable(
          children(block).stream()
              .flatMap(section -> children(section).stream())
              .map(MarkdownPage::children)
              .toList());
    }
  }

  @Override
  public void visit(Text text) {
    add(text.getLiteral());
  }

  @Override
  public void visit(HtmlInline html) {
    add(html.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak lineBreak) {
    add(" ");
  }

  @Override
  public void visit(HardLineBreak lineBreak) {
    add("\n");
  }

  @Override
  public void visit(Code code) {
    styled(with -> with.background = CODE_GROUND, () -> add(code.getLiteral()));
  }

  @Override
  public void visit(Emphasis emphasis) {
    styled(with -> with.fontStyle |= SWT.ITALIC, () -> visitChildren(emphasis));
  }

  @Override
  public void visit(StrongEmphasis emphasis) {
    addBold(emphasis);
  }

  @Override
  public void visit(Link link) {
    styled(
        with -> {
          with.underline = true;
          with.underlineStyle = SWT.UNDERLINE_LINK;
          with.foreground = Widgets.BLUE;
          with.data = link.getDestination();
        },
        () -> visitChildren(link));
  }

  @Override
  public void visit(Image image) {
    Path file =
        image.getDestination().contains(":") ? folder : folder.resolve(image.getDestination());
    if (!Files.isRegularFile(file)) {
      visitChildren(image);
      return;
    }
    org.eclipse.swt.graphics.Image picture =
        JFaceResources.getResources().create(ImageDescriptor.createFromFile(null, file.toString()));
    Rectangle size = picture.getBounds();
    int shown = Math.min(width, size.width);
    styled(
        with -> {
          with.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
          with.data = picture;
        },
        () -> add("\uFFFC"));
  }

  private void addCodeBlock(String code) {
    int line = lastLine();
    styled(with -> with.font = JFaceResources.getTextFont(), () -> add(code));
    box.setLineBackground(line, lastLine() - line, CODE_GROUND);
    box.append("\n");
  }

  /** Sets a table in columns or, if those would not fit, each row as a list of named cells. */
  private void addTable(List<List<Node>> rows) {
    List<Node> header = rows.get(0);
    int[] stops = new int[header.size()];
    GC measure = new GC(box);
    measure.setFont(Widgets.font(0, true));
    for (int k = 0; k < stops.length; k++) {
      int column = k;
      stops[k] =
          (k == 0 ? 0 : stops[k - 1])
              + COLUMN_GAP
              + rows.stream()
                  .mapToInt(row -> measure.textExtent(plain(row.get(column))).x)
                  .max()
                  .orElse(0);
    }
    measure.dispose();
    int[] starts = Arrays.copyOf(stops, stops.length - 1);
    if (starts.length == 0
        || stops[starts.length] <= width
        || starts[starts.length - 1] <= width * (1 - LAST_COLUMN_SHARE)) {
      IntStream.range(0, rows.size()).forEach(k -> addRow(rows.get(k), k, starts));
    } else {
      rows.stream().skip(1).forEach(row -> addNamedCells(header, row));
    }
    box.append("\n");
  }

  private void addRow(List<Node> cells, int number, int[] starts) {
    int line = lastLine();
    for (Node cell : cells) {
      styled(
          with -> with.fontStyle = number == 0 ? SWT.BOLD : SWT.NORMAL, () -> visitChildren(cell));
      box.append(cell.getNext() == null ? "\n" : "\t");
    }
    if (starts.length > 0) {
      align(line, starts);
    }
    box.setLineBackground(line, 1, number % 2 == 0 ? CODE_GROUND : null);
  }

  private void addNamedCells(List<Node> header, List<Node> cells) {
    addBold(cells.get(0));
    box.append("\n");
    for (int k = 1; k < cells.size(); k++) {
      if (cells.get(k).getFirstChild() != null) {
        int line = lastLine();
        String name = plain(header.get(k));
        styled(with -> with.foreground = Widgets.MUTED, () -> add("\t" + name + ": "));
        visitChildren(cells.get(k));
        box.append("\n");
        align(line, INDENT);
      }
    }
  }

  /** Gives a line its tab stops, and lets it wrap under the last. */
  private void align(int line, int... stops) {
    box.setLineTabStops(line, 1, stops);
    box.setLineWrapIndent(line, 1, stops[stops.length - 1]);
  }

  private void addBold(Node node) {
    styled(with -> with.fontStyle |= SWT.BOLD, () -> visitChildren(node));
  }

  private void styled(Consumer<StyleRange> change, Runnable content) {
    StyleRange outer = style;
    style = (StyleRange) outer.clone();
    change.accept(style);
    content.run();
    style = outer;
  }

  private void add(String text) {
    StyleRange range = (StyleRange) style.clone();
    range.start = box.getCharCount();
    range.length = text.length();
    box.append(text);
    box.setStyleRange(range);
  }

  private int lastLine() {
    return box.getLineCount() - 1;
  }

  private static String plain(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    return node instanceof Code code
        ? code.getLiteral()
        : children(node).stream().map(MarkdownPage::plain).collect(Collectors.joining());
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
