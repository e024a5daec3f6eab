package org.pcenter.planning;

import org.eclipse.emf.ecore.EObject;

/**
 * Something in a study that keeps a scenario from being solved, or that is probably wrong.
 *
 * @param subject the place or the scenario that has to change
 */
public record Finding(EObject subject, String message) {}
