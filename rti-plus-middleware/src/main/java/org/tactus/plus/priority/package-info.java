/**
 * Priority order for receive-order messages. Touches the standard API, {@code forwarding} and
 * {@code delivery}.
 */
package org.tactus.plus.priority;
