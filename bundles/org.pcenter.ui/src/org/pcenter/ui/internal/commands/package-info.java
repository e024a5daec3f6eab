/** The handlers of the commands in {@code plugin.xml}, and the state that enables them. */
package org.pcenter.ui.internal.commands;
