/**
 * Merges an updated file of places into a study in three ways: what the file had, what the planner
 * has made of it, and what the file has now. It reads no files.
 */
package org.pcenter.io.merge;
