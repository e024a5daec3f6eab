package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.pcenter.install.UserFolder;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.widgets.Commands;

/** How the product presents itself to the desktop, and answers it. */
class DesktopTest extends Driver {
  @Test
  void studiesThatTheSystemSendsAreOpenedOnceEach() throws Exception {
    Path town = UserFolder.installation().resolve("examples/town/town.pcenter");
    Path first = Files.copy(town, folder.resolve("100% #1?!.pcenter"));
    Path second = Files.copy(town, folder.resolve("second.pcenter"));
    // Only SWT itself can send this event.
    Method send = Display.class.getDeclaredMethod("sendEvent", int.class, Event.class);
    send.setAccessible(true);
    for (Path study : List.of(first, first, second)) {
      Event event = new Event();
      event.text = study.toString();
      send.invoke(Display.getCurrent(), SWT.OpenDocument, event);
    }
    eventually(
        () ->
            assertEquals(
                List.of(first, second),
                Editors.all().stream().flatMap(editor -> editor.file().stream()).toList()));
  }

  @Test
  void theWindowHasTheProductsIconInSeveralSizes() {
    assertEquals(
        List.of(16, 32, 48, 128),
        Arrays.stream(page().getWorkbenchWindow().getShell().getImages())
            .map(image -> image.getBounds().width)
            .sorted()
            .toList());
  }

  @Test
  void aboutShowsTheVersionAndTheLicences() {
    inDialog(
        "About",
        () -> Commands.run("about"),
        () -> {
          String version = find(Label.class, "Version").getText();
          assertTrue(version.matches("PCenter Workbench [1-9]\\d*\\.\\d+\\.\\d+"), version);
          StyledText licences = find(StyledText.class, "Licences");
          assertTrue(licences.getText().contains("Permission is hereby granted"));
          assertTrue(licences.getText().contains("EPL-2.0"));
          licences.getShell().close();
        });
  }
}
