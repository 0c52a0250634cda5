package org.tactus.fom.model;

/** A transportation type. Id 1 is HLAreliable and id 2 is HLAbestEffort. */
public record Transportation(int id, String name, boolean reliable) {}
