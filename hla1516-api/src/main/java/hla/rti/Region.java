package hla.rti;

/** Extents in one routing space. Changes take effect at notifyOfRegionModification. */
public interface Region {
  long getNumberOfExtents();

  long getRangeLowerBound(int extentIndex, int dimensionHandle) throws ArrayIndexOutOfBounds;

  long getRangeUpperBound(int extentIndex, int dimensionHandle) throws ArrayIndexOutOfBounds;

  int getSpaceHandle();

  void setRangeLowerBound(int extentIndex, int dimensionHandle, long newLowerBound)
      throws ArrayIndexOutOfBounds;

  void setRangeUpperBound(int extentIndex, int dimensionHandle, long newUpperBound)
      throws ArrayIndexOutOfBounds;
}
