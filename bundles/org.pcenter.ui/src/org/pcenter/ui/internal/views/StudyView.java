package org.pcenter.ui.internal.views;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Panel;
import org.pcenter.ui.internal.widgets.Widgets;

/** A view that shows its panel for whichever study is in front. */
public class StudyView extends ViewPart {
  private final StackLayout layout = new StackLayout();
  private Composite stack;
  private Composite placeholder;
  private StudyEditor followed;
  private Panel panel;

  @Override
  public final void createPartControl(Composite parent) {
    stack = new Composite(parent, SWT.NONE);
    stack.setLayout(layout);
    placeholder = Widgets.grid(stack, 1, 8);
    Widgets.hint(placeholder, "Open a study to use this view.");
    layout.topControl = placeholder;
    Runnable follow = this::follow;
    Editors.onStateChange(follow);
    stack.addListener(
        SWT.Dispose,
        event -> {
          Editors.removeListener(follow);
          Editors.all().forEach(editor -> editor.panels().takeBack(getSite().getId()));
        });
    follow();
  }

  @Override
  public final void setFocus() {
    panel().ifPresentOrElse(Panel::setFocus, stack::forceFocus);
  }

  /** Returns the panel of the study in front, if a study is. */
  public final Optional<Panel> panel() {
    return Optional.ofNullable(panel).filter(any -> !any.control().isDisposed());
  }

  /** Tells a subclass that another study, or none, is in front, or that its state has changed. */
  void stateChanged(Optional<Session> session) {
    // Most views leave it all to their panel.
  }

  private void follow() {
    Optional<StudyEditor> editor = Editors.active();
    if (editor.orElse(null) != followed) {
      followed = editor.orElse(null);
      ViewKind kind = ViewKind.withId(getSite().getId());
      panel =
          editor.map(any -> any.panels().lend(kind.id(), stack, kind::createPanel)).orElse(null);
      layout.topControl = panel == null ? placeholder : panel.control();
      stack.layout();
    }
    stateChanged(editor.map(StudyEditor::session));
  }
}
