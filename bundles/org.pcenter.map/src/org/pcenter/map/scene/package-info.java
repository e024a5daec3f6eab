/** What a map shows of a plan, whatever its size and zoom. Nothing here draws. */
package org.pcenter.map.scene;
