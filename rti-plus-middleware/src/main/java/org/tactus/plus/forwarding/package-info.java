/**
 * Base classes for wrappers of the two ambassadors. They hold no state and touch only the standard
 * API.
 */
package org.tactus.plus.forwarding;
