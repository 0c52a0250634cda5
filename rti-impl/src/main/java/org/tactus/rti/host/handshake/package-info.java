/**
 * The datagrams on the executive's one UDP port, and the handshake that checks version and token
 * before any of Aeron's resources is spent on a stranger. It touches the JDK only.
 *
 * <pre>
 * federate                 executive
 * HELLO      ---------&gt;                version, local port, timeout
 *            &lt;---------    CHALLENGE   a fresh random number; only with a token
 * PROOF      ---------&gt;                HMAC of the challenge under the token
 *            &lt;---------    WELCOME     the link's key and terms, and the executive's own HMAC
 * FRAME      &lt;--------&gt;    FRAME       Aeron's frames, unless the link moves to IPC
 * </pre>
 */
package org.tactus.rti.host.handshake;
