/**
 * Shared state: reads of another federate's attribute at a logical time.
 *
 * <p>{@link org.tactus.plus.sharedstate.SharedStateAmbassador} takes the federate's calls and
 * {@code Interceptor} the RTI's callbacks. Both act on a {@code Session} under one lock. Its parts
 * are the owner's side ({@code Owner}, {@code HeldReads}), the reader's ({@code Reader}, {@code
 * Watchdog}), time ({@code Clock}, {@code Advancer}) and the other wrappers ({@code Channel},
 * {@code Peers}). Touches the standard API, {@code forwarding} and {@code delivery}.
 */
package org.tactus.plus.sharedstate;
