package org.pcenter.ui.internal.widgets;

import org.eclipse.swt.widgets.Composite;

/** What a view shows of one study. It lives as long as that study is open. */
public interface Panel {
  Composite control();

  /** Puts the cursor where work in the panel begins. */
  default void setFocus() {
    control().setFocus();
  }
}
