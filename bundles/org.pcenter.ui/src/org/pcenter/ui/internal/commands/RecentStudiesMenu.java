package org.pcenter.ui.internal.commands;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.pcenter.ui.internal.document.RecentStudies;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.widgets.Widgets;

/** The items of File → Open recent. */
public final class RecentStudiesMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<Action> actions =
        RecentStudies.files().stream()
            // The tab keeps an @ in a path from being taken for the start of a shortcut.
            .map(
                file ->
                    Widgets.action(
                        Widgets.literal(file.toString()) + "\t", () -> Editors.open(file)))
            .toList();
    return (actions.isEmpty() ? List.of(none()) : actions)
        .stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }

  private static Action none() {
    Action none = Widgets.action("None yet", () -> {});
    none.setEnabled(false);
    return none;
  }
}
