/** Dynamic proxies for the standard's two ambassadors. It touches only the JDK. */
package org.tactus.conformance.proxy;
