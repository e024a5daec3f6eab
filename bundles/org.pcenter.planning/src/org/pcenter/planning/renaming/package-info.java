/** Gives places new ids, and keeps the distances, scenarios and proofs that go by them. */
package org.pcenter.planning.renaming;
