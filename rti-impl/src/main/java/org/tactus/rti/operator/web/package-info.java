/** The live page and the metrics, over HTTP on loopback. It sees an executive only as a desk. */
package org.tactus.rti.operator.web;
