/**
 * The experiment of Gan and others on shared state: one owner, one reader, 21 settings, every mode.
 */
package org.tactus.examples.sharedstate;
