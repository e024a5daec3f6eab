package org.pcenter.ui.internal.widgets;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.osgi.framework.FrameworkUtil;

/** Short ways to make the usual controls, and the tool's colours and icons. */
public final class Widgets {
  public static final Color WHITE = new Color(255, 255, 255);
  public static final Color PAPER = Theme.colour(0xffffff, 0x2b2b2b);
  public static final Color INK = Theme.colour(0x1f2937, 0xf0f0ee);
  public static final Color MUTED = Theme.colour(0x5f6773, 0xb9bfc7);
  public static final Color FAINT = Theme.colour(0xdee2e7, 0x4a4d52);
  public static final Color ERROR = Theme.colour(0xb02010, 0xff9c8f);

  // Okabe and Ito's colours, which stay apart for colour-blind readers.
  public static final Color BLUE = Theme.colour(0x0072b2, 0x6cb8f0);
  public static final Color VERMILION = new Color(213, 94, 0);
  public static final Color PURPLE = new Color(204, 60, 150);

  private static final List<Color> SERIES =
      List.of(
          BLUE,
          VERMILION,
          new Color(0, 158, 115),
          PURPLE,
          new Color(230, 159, 0),
          MUTED,
          Theme.colour(0x56b4e9, 0xf0e442));
  private static final int WHEEL_PIXELS = 20;
  private static final int SIDE_TRIM = 60;
  private static final String ID = "pcenter.id";

  private Widgets() {}

  /** Returns the colour of a chart's n-th series. */
  public static Color series(int number) {
    return SERIES.get(Math.floorMod(number, SERIES.size()));
  }

  /** Names a control, for tests to find it by. */
  public static <T extends Widget> T named(T widget, String id) {
    widget.setData(ID, id);
    return widget;
  }

  /** Returns a control's name, or null. */
  public static Object nameOf(Widget widget) {
    return widget.getData(ID);
  }

  public static Composite grid(Composite parent, int columns, int margin) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(margin, margin)
        .spacing(6, 4)
        .applyTo(grid);
    return grid;
  }

  /** Returns a full-width strip whose controls are laid side by side. */
  public static Composite bar(Composite parent) {
    Composite bar = wide(new Composite(parent, SWT.NONE));
    RowLayout layout = new RowLayout();
    layout.center = true;
    layout.spacing = 6;
    layout.marginTop = 0;
    layout.marginBottom = 0;
    bar.setLayout(layout);
    return bar;
  }

  /** Makes a control take the spare width of its grid, without asking for any. */
  public static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Makes a control take all the spare room of its grid. */
  public static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(control);
    return control;
  }

  /** Shows a control, or hides it and gives its room to the others of its grid or row. */
  public static void setShown(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      if (control.getLayoutData() instanceof GridData cell) {
        cell.exclude = !shown;
      } else if (control.getLayoutData() instanceof RowData cell) {
        cell.exclude = !shown;
      }
      control.requestLayout();
    }
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** Returns a grey text that wraps. */
  public static Label hint(Composite parent, String text) {
    Label label = wide(new Label(parent, SWT.WRAP));
    label.setText(text);
    label.setForeground(MUTED);
    return label;
  }

  /** Shows any text in a label, where an ampersand would mark a shortcut. */
  public static void setText(Label label, String text) {
    if (!label.getText().equals(literal(text))) {
      label.setText(literal(text));
      label.requestLayout();
    }
  }

  /** Returns a label's text without the ampersand that marks its shortcut. */
  public static String unmarked(String label) {
    return label.replaceAll("&(.)", "$1");
  }

  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = named(new Button(parent, SWT.PUSH), unmarked(text));
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static Button check(Composite parent, String text, boolean on, Consumer<Boolean> action) {
    Button button = named(new Button(parent, SWT.CHECK), unmarked(text));
    button.setText(text);
    button.setSelection(on);
    button.addListener(SWT.Selection, event -> action.accept(button.getSelection()));
    return button;
  }

  /** Returns a labelled box of fixed width, for a {@link #bar}. */
  public static Text box(Composite bar, String label, String text, int width) {
    label(bar, label);
    Text box = named(new Text(bar, SWT.BORDER), unmarked(label));
    box.setText(text);
    box.setLayoutData(new RowData(width, SWT.DEFAULT));
    return box;
  }

  /** Returns a list to choose from, which the mouse wheel does not change in passing. */
  public static Combo choice(Composite parent, String name, List<String> items) {
    Combo combo = named(new Combo(parent, SWT.READ_ONLY), name);
    combo.setItems(items.toArray(String[]::new));
    combo.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          event.doit = false;
          scrollAround(combo, event.count);
        });
    return combo;
  }

  /** Hands a turn of the wheel on to the form, which would otherwise stop at each list. */
  private static void scrollAround(Control control, int lines) {
    for (Composite outer = control.getParent(); outer != null; outer = outer.getParent()) {
      if (outer instanceof ScrolledComposite form) {
        form.setOrigin(form.getOrigin().x, form.getOrigin().y - lines * WHEEL_PIXELS);
        return;
      }
    }
  }

  /** Returns a size for a window's content, cut down to what the screen has room for. */
  public static Point onScreen(int width, int height, int trimHeight) {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    return new Point(
        Math.min(width, screen.width - SIDE_TRIM), Math.min(height, screen.height - trimHeight));
  }

  /** Returns the dialog font, larger or smaller by some points. */
  public static Font font(int larger, boolean bold) {
    return JFaceResources.getResources()
        .create(
            JFaceResources.getDialogFontDescriptor()
                .increaseHeight(larger)
                .setStyle(bold ? SWT.BOLD : SWT.NORMAL));
  }

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Widgets.class).getEntry("icons/" + name + ".svg"));
  }

  public static Image image(String name) {
    return JFaceResources.getResources().create(icon(name));
  }

  /** Returns an action for a menu or a tool bar. */
  public static Action action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Gives a control a context menu that is filled each time it opens. */
  public static void contextMenu(Control control, Consumer<IMenuManager> filler) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler::accept);
    control.setMenu(menu.createContextMenu(control));
  }
}
