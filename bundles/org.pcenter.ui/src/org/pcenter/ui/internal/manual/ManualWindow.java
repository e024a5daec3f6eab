package org.pcenter.ui.internal.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.pcenter.core.InputException;
import org.pcenter.install.UserFolder;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** A window beside the workbench with the manual's pages, which are read from the installation. */
public final class ManualWindow {
  /** The pages that a new user wants first; the others follow by name. */
  private static final List<String> FIRST =
      List.of(
          "tutorial.md",
          "window.md",
          "map.md",
          "roads.md",
          "files.md",
          "updating.md",
          "scenarios.md",
          "analyses.md",
          "report.md");

  private static final int WIDTH = 1040;
  private static final int HEIGHT = 700;
  private static ManualWindow open;

  private final Shell shell;
  private final Table contents;
  private final StyledText text;
  private final List<Path> pages;
  private Path current = folder().resolve(FIRST.get(0));

  private ManualWindow(List<Path> pages) {
    this.pages = pages;
    shell = new Shell(Dialogs.shell(), SWT.SHELL_TRIM);
    shell.setText("Manual");
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
    contents = Widgets.named(new Table(shell, SWT.FULL_SELECTION), "Manual pages");
    GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 40).applyTo(contents);
    pages.forEach(file -> new TableItem(contents, SWT.NONE).setText(title(file)));
    contents.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item) {
            turnTo(pages.get(contents.indexOf(item)), "");
          }
        });
    text =
        Widgets.filling(
            Widgets.named(
                new StyledText(shell, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER),
                "Manual"));
    text.setMargins(18, 10, 18, 10);
    text.setLineSpacing(2);
    text.setBackground(Widgets.PAPER);
    text.setForeground(Widgets.INK);
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            followLinkAt(text.getOffsetAtPoint(new Point(event.x, event.y)));
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            followLinkAt(text.getCaretOffset());
          }
        });
    text.addPaintObjectListener(
        event -> {
          if (event.style.data instanceof Image picture) {
            GlyphMetrics room = event.style.metrics;
            event.gc.drawImage(
                picture,
                0,
                0,
                picture.getBounds().width,
                picture.getBounds().height,
                event.x,
                event.y + event.ascent - room.ascent,
                room.width,
                room.ascent);
          }
        });
    Rectangle screen = shell.getMonitor().getClientArea();
    shell.setSize(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height));
    shell.layout();
  }

  /** Opens the manual at a page's file name, which a # and a heading may follow. */
  public static void show(String target) {
    if (open == null || open.shell.isDisposed()) {
      try (Stream<Path> files = Files.list(folder())) {
        open =
            new ManualWindow(
                files
                    .filter(ManualWindow::isPage)
                    .sorted(
                        Comparator.comparingInt(ManualWindow::rank)
                            .thenComparing(Comparator.naturalOrder()))
                    .toList());
      } catch (IOException e) {
        Dialogs.error(
            "The manual cannot be opened",
            new InputException("Its folder, " + folder() + ", cannot be read.", e));
        return;
      }
    }
    // Before the window opens: a list that gets the cursor with nothing selected picks its first
    // row.
    open.follow(folder(), target);
    open.text.setFocus();
    open.shell.open();
  }

  private void followLinkAt(int offset) {
    StyleRange style =
        offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
    if (style != null && style.data instanceof String target) {
      follow(current.getParent(), target);
    }
  }

  /** Turns to a page; any other target is named, for the user to open with a program of choice. */
  private void follow(Path base, String target) {
    String[] parts = target.split("#", 2);
    boolean local = !target.contains(":");
    Path file = !local || parts[0].isEmpty() ? current : base.resolve(parts[0]).normalize();
    if (local && isPage(file)) {
      turnTo(file, parts.length > 1 ? parts[1] : "");
    } else {
      MessageDialog.openInformation(
          shell,
          "Outside the manual",
          Widgets.literal("This link leads to " + (local ? file : target)));
    }
  }

  private void turnTo(Path file, String anchor) {
    MarkdownPage page;
    try {
      page = new MarkdownPage(Files.readString(file), file.getParent(), text);
    } catch (IOException e) {
      Dialogs.error("The page cannot be shown", new InputException(file + " cannot be read.", e));
      return;
    }
    current = file;
    contents.setSelection(pages.indexOf(file));
    int offset = page.offsetOf(anchor);
    text.setCaretOffset(offset);
    // By pixels, as the box guesses the place of a line that it has not yet laid out.
    int line = text.getLineAtOffset(offset);
    text.setTopIndex(line);
    text.setTopPixel(
        line == 0 ? 0 : text.getTopPixel() + text.getLinePixel(line) - text.getTopMargin());
  }

  /** Returns a page's first heading, up to any colon. */
  private static String title(Path file) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.findFirst().orElse("").replaceAll("^#+ *|:.*|`", "");
    } catch (IOException e) {
      return file.getFileName().toString();
    }
  }

  private static boolean isPage(Path file) {
    return file.toString().endsWith(".md");
  }

  private static int rank(Path file) {
    int rank = FIRST.indexOf(file.getFileName().toString());
    return rank < 0 ? FIRST.size() : rank;
  }

  private static Path folder() {
    return UserFolder.installation().toAbsolutePath().resolve("docs");
  }
}
