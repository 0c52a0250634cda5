/**
 * Both callback models for a wrapper that holds back, reorders or adds callbacks. The RTI beneath
 * is always evoked. Touches the standard API and {@code forwarding}.
 */
package org.tactus.plus.delivery;
