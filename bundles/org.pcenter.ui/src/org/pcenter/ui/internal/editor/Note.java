package org.pcenter.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pcenter.ui.internal.widgets.Widgets;

/** A strip below the banner that points something out, with a button that deals with it. */
final class Note {
  private final Composite strip;
  private final Label text;
  private final Button button;

  Note(Composite parent, String name, Runnable action) {
    strip = Widgets.wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 2).spacing(10, 0).applyTo(strip);
    strip.setBackground(Banner.CAUTION);
    text = Widgets.wide(Widgets.named(new Label(strip, SWT.WRAP), name));
    text.setBackground(Banner.CAUTION);
    text.setForeground(Widgets.INK);
    button = Widgets.button(strip, "", action);
    GridDataFactory.swtDefaults().applyTo(button);
    show(Optional.empty(), Optional.empty());
  }

  /** Shows a sentence, or hides the strip; the button shows if it has a text. */
  void show(Optional<String> sentence, Optional<String> offer) {
    Widgets.setShown(strip, sentence.isPresent());
    sentence.ifPresent(any -> Widgets.setText(text, any));
    Widgets.setShown(button, offer.isPresent());
    if (offer.isPresent() && !offer.get().equals(button.getText())) {
      button.setText(offer.get());
      button.requestLayout();
    }
  }
}
