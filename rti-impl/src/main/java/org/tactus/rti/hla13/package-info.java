/**
 * The HLA 1.3 API, as a translation to 1516-2010: a piece per service group holds the services and
 * callbacks that differ, and the rest are forwarded by name. Touches the standard APIs, handles and
 * what the adapters share; decides nothing about routing, time or ownership.
 */
package org.tactus.rti.hla13;
