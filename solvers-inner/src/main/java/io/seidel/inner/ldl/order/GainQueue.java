package io.seidel.inner.ldl.order;

/** A binary heap of vertices, largest gain first, in which a vertex's gain can change. */
final class GainQueue {
    // The heap starts at 1, and place 0 means absent.
    private final int[] heap;
    private final int[] places;
    private final int[] gains;
    private int size;

    GainQueue(int vertices) {
        heap = new int[vertices + 1];
        places = new int[vertices];
        gains = new int[vertices];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        while (size > 0) {
            places[heap[size--]] = 0;
        }
    }

    void add(int v, int gain) {
        gains[v] = gain;
        raise(v, ++size);
    }

    /** Does nothing if v is absent. */
    void increase(int v, int amount) {
        if (places[v] > 0) {
            gains[v] += amount;
            raise(v, places[v]);
        }
    }

    int pop() {
        int top = heap[1];
        int last = heap[size--];
        int place = 1;
        for (int child = 2; child <= size; child = 2 * place) {
            if (child < size && gains[heap[child + 1]] > gains[heap[child]]) {
                child++;
            }
            if (gains[heap[child]] <= gains[last]) {
                break;
            }
            put(heap[child], place);
            place = child;
        }
        put(last, place);
        places[top] = 0;
        return top;
    }

    private void raise(int v, int from) {
        int place = from;
        // Passing equals keeps the search near its last move.
        while (place > 1 && gains[heap[place / 2]] <= gains[v]) {
            put(heap[place / 2], place);
            place /= 2;
        }
        put(v, place);
    }

    private void put(int v, int place) {
        heap[place] = v;
        places[v] = place;
    }
}
