/** Values that the generated model holds. They know nothing of it, which would be a cycle. */
package org.pcenter.model.packed;
