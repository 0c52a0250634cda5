package org.tactus.rti.executive.status;

import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.SynchronizationPoints;
import org.tactus.rti.executive.object.Instances;
import org.tactus.rti.executive.ownership.Ownership;
import org.tactus.rti.executive.save.Restoring;
import org.tactus.rti.executive.save.Saving;
import org.tactus.rti.executive.time.Timekeeper;

/** The parts of one federation execution that the tools look at. */
public record Observed(
    Federation federation,
    SynchronizationPoints points,
    Timekeeper timekeeper,
    Instances instances,
    Ownership ownership,
    Saving saving,
    Restoring restoring) {}
