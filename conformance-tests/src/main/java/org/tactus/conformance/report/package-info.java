/** The results of a run, and the files that present them. It touches the catalog and no RTI. */
package org.tactus.conformance.report;
