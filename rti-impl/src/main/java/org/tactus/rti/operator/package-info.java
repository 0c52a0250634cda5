/**
 * The tools of whoever runs a federation: how they reach an executive, and how its snapshots become
 * tables, explanations, JSON and metrics. They join no federation, and print nothing themselves.
 */
package org.tactus.rti.operator;
