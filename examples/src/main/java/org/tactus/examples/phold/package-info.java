/**
 * PHOLD, the usual benchmark of parallel simulation: a fixed number of jobs hop between logical
 * processes. One model runs sequentially, conservatively and under the rollback manager.
 */
package org.tactus.examples.phold;
