/**
 * Wrappers that each break one rule of a sound RTI, to show that the suite notices. It touches the
 * standard API and the proxies.
 */
package org.tactus.conformance.broken;
