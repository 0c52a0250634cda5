package org.tactus.fom.model;

/** A parameter of an interaction class. */
public record Parameter(int id, int index, String name, String dataType) implements Member {}
