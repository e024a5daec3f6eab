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
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.osgi.framework.FrameworkUtil;

/** Short ways to make the usual controls, and the tool's colours and icons. */
public final class Widgets {
  public static final Color WHITE = new Color(255, 255, 255);
  public static final Color INK = new Color(31, 41, 55);
  public static final Color MUTED = new Color(95, 103, 115);
  public static final Color FAINT = new Color(222, 226, 231);
  public static final Color ERROR = new Color(176, 32, 16);

  // Okabe and Ito's colours, which stay apart for colour-blind readers.
  public static final Color BLUE = new Color(0, 114, 178);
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
          new Color(86, 180, 233));
  private static final int WHEEL_PIXELS = 20;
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

  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = named(new Button(parent, SWT.PUSH), text);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static Button check(Composite parent, String text, boolean on, Consumer<Boolean> action) {
    Button button = named(new Button(parent, SWT.CHECK), text);
    button.setText(text);
    button.setSelection(on);
    button.addListener(SWT.Selection, event -> action.accept(button.getSelection()));
    return button;
  }

  /** Returns a labelled box of fixed width, for a {@link #bar}. */
  public static Text box(Composite bar, String label, String text, int width) {
    label(bar, label);
    Text box = named(new Text(bar, SWT.BORDER), label);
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
