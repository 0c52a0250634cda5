package org.tactus.rti.handle;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Values by handle, in one array. A small map is searched; a large one builds an index at its first
 * look-up, so a map that is only filled and walked never pays for one.
 *
 * @param <H> the standard's handle type
 * @param <K> our record for it
 */
public abstract class ValueMap<H, K extends H> extends AbstractMap<H, byte[]>
    implements Cloneable, Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_SEARCHED = 16;

  /** A capacity is only a hint, and may come from a count that nobody has checked. */
  private static final int MOST_RESERVED = 1024;

  private final Class<K> keyType;

  /** Keys at even places, each followed by its value. */
  @SuppressWarnings("serial") // Handles and byte arrays are both serializable.
  private Object[] slots;

  private int size;

  /** Volatile because threads that only read the map may build it. */
  private transient volatile @Nullable Map<Object, Integer> index;

  protected ValueMap(Class<K> keyType, int capacity) {
    this.keyType = keyType;
    slots = new Object[2 * Math.max(1, Math.min(capacity, MOST_RESERVED))];
  }

  @Override
  public final int size() {
    return size;
  }

  /** Returns the key of the entry at a position from 0 to {@code size() - 1}. */
  @SuppressWarnings("unchecked") // Even slots hold only keys.
  public K keyAt(int position) {
    return (K) slots[2 * Objects.checkIndex(position, size)];
  }

  /** Returns the value of the entry at a position from 0 to {@code size() - 1}. */
  public byte[] valueAt(int position) {
    return (byte[]) slots[2 * Objects.checkIndex(position, size) + 1];
  }

  /** Adds an entry whose key the caller knows to be absent. */
  public void append(K key, byte[] value) {
    if (2 * size == slots.length) {
      slots = Arrays.copyOf(slots, 2 * slots.length);
    }
    place(size++, key, value);
  }

  private void place(int position, Object key, Object value) {
    slots[2 * position] = key;
    slots[2 * position + 1] = value;
    Map<Object, Integer> positions = index;
    if (positions != null) {
      positions.put(key, position);
    }
  }

  private int find(@Nullable Object key) {
    if (size <= MOST_SEARCHED) {
      for (int i = 0; i < size; i++) {
        if (slots[2 * i].equals(key)) {
          return i;
        }
      }
      return -1;
    }
    Map<Object, Integer> positions = index;
    if (positions == null) {
      positions = new HashMap<>(4 * size);
      for (int i = 0; i < size; i++) {
        positions.put(slots[2 * i], i);
      }
      index = positions;
    }
    return positions.getOrDefault(key, -1);
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return find(key) >= 0;
  }

  @Override
  public final byte @Nullable [] get(@Nullable Object key) {
    int position = find(key);
    return position < 0 ? null : valueAt(position);
  }

  @Override
  public final byte @Nullable [] put(H handle, byte[] value) {
    K key = Members.require(keyType, handle);
    Members.require(byte[].class, value);
    int position = find(key);
    if (position < 0) {
      append(key, value);
      return null;
    }
    byte[] old = valueAt(position);
    slots[2 * position + 1] = value;
    return old;
  }

  @Override
  public final void putAll(Map<? extends H, ? extends byte[]> others) {
    Members.requireAll(keyType, others.keySet());
    Members.requireAll(byte[].class, others.values());
    super.putAll(others);
  }

  @Override
  public final byte @Nullable [] remove(@Nullable Object key) {
    int position = find(Members.require(keyType, key));
    if (position < 0) {
      return null;
    }
    byte[] old = valueAt(position);
    removeAt(position);
    return old;
  }

  /** Fills the gap with the last entry. */
  private void removeAt(int position) {
    Object key = slots[2 * position];
    size--;
    place(position, slots[2 * size], slots[2 * size + 1]);
    Arrays.fill(slots, 2 * size, 2 * size + 2, null);
    Map<Object, Integer> positions = index;
    if (positions != null) {
      positions.remove(key);
    }
  }

  @Override
  public final void clear() {
    Arrays.fill(slots, 0, 2 * size, null);
    size = 0;
    if (index != null) {
      index = null;
    }
  }

  @Override
  public final void forEach(BiConsumer<? super H, ? super byte[]> action) {
    for (int i = 0; i < size; i++) {
      action.accept(keyAt(i), valueAt(i));
    }
  }

  /**
   * Returns a cursor over a value, reusing {@code wrapper} if given, or null if the key is absent.
   */
  final @Nullable ByteWrapper reference(H key, @Nullable ByteWrapper wrapper) {
    byte[] value = get(key);
    if (value == null) {
      return null;
    }
    if (wrapper == null) {
      return new ByteWrapper(value);
    }
    wrapper.reassign(value, 0, value.length);
    return wrapper;
  }

  @Override
  public final Set<Entry<H, byte[]>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Iterator<Entry<H, byte[]>> iterator() {
        return new Entries();
      }
    };
  }

  @Override
  @SuppressWarnings("unchecked") // Object.clone keeps the class.
  public ValueMap<H, K> clone() {
    try {
      ValueMap<H, K> copy = (ValueMap<H, K>) super.clone();
      copy.slots = slots.clone();
      copy.index = null;
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  private final class Entries implements Iterator<Entry<H, byte[]>> {
    private int next;
    private int expectedSize = size;
    private boolean removable;

    @Override
    public boolean hasNext() {
      return next < expectedSize;
    }

    @Override
    public Entry<H, byte[]> next() {
      requireUnchanged();
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      removable = true;
      int position = next++;
      return new WritingEntry(keyAt(position), valueAt(position));
    }

    @Override
    public void remove() {
      if (!removable) {
        throw new IllegalStateException("remove() must follow next()");
      }
      requireUnchanged();
      removable = false;
      removeAt(--next);
      expectedSize--;
    }

    private void requireUnchanged() {
      if (size != expectedSize) {
        throw new ConcurrentModificationException();
      }
    }
  }

  private final class WritingEntry extends SimpleEntry<H, byte[]> {
    private static final long serialVersionUID = 1L;

    WritingEntry(H key, byte[] value) {
      super(key, value);
    }

    @Override
    public byte[] setValue(byte[] value) {
      put(getKey(), value);
      return super.setValue(value);
    }
  }
}
