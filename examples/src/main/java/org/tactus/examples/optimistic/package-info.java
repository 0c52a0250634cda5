/** The airports under the rollback manager, and the options that the optimistic examples share. */
package org.tactus.examples.optimistic;
