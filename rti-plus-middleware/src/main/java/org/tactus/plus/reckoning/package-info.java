/**
 * Dead reckoning: a sender's choice of when to update, and a receiver's estimate between updates.
 * Touches only the JDK.
 */
package org.tactus.plus.reckoning;
