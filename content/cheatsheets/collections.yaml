title: Collections
description: Which collection to pick, what its operations cost, and the methods that you will use most.
order: 8
sections:
  - title: Choosing
    entries:
      - id: which
        title: Which collection should I use?
        summary: Use `Vec` for a list and `HashMap` for lookup by key, unless you need a queue (`VecDeque`), sorted keys (`BTreeMap`) or the largest item first (`BinaryHeap`).
        aliases: [choose a data structure, pick a container]
        lesson: rust/sequences
        body: |
          | You need | Use |
          | --- | --- |
          | A list or a stack | `Vec<T>` |
          | A length that is fixed at compile time | `[T; N]` |
          | A queue, or both ends | `VecDeque<T>` |
          | The most urgent item next | `BinaryHeap<T>` |
          | Values by key | `HashMap<K, V>` |
          | Keys in order, or ranges of them | `BTreeMap<K, V>` |
          | To know whether you have seen a value | `HashSet<T>`, or `BTreeSet<T>` for order |
          | To join whole lists in constant time | `LinkedList<T>` |

          All but `Vec` and arrays are imported from `std::collections`.

      - id: costs
        title: What each collection's operations cost
        summary: Indexing a `Vec` and pushing to its end are O(1), and inserting elsewhere is O(n). A hash lookup is O(1) on average, and a B-tree lookup is O(log n).
        aliases: [big O, time complexity, performance of collections]
        lesson: rust/sequences
        body: |
          | Sequence | Get by index | Add or remove at the back | At the front | In the middle |
          | --- | --- | --- | --- | --- |
          | `Vec` | O(1) | O(1) amortised | O(n) | O(n) |
          | `VecDeque` | O(1) | O(1) amortised | O(1) amortised | O(n) |
          | `LinkedList` | O(n) | O(1) | O(1) | O(n) |

          | Collection | Find | Insert | Remove | Largest |
          | --- | --- | --- | --- | --- |
          | `HashMap`, `HashSet` | O(1) expected | O(1) expected, amortised | O(1) expected | O(n) |
          | `BTreeMap`, `BTreeSet` | O(log n) | O(log n) | O(log n) | O(log n) |
          | `BinaryHeap` | O(n) | O(log n) amortised | O(log n), the largest only | O(1) |
          | Sorted `Vec` | O(log n) | O(n) | O(n) | O(1) |

          _Amortised_ means averaged over many calls: now and then one has to move everything to a larger allocation. _Expected_ means that it depends on the keys hashing evenly.

  - title: Vec and slices
    entries:
      - id: vec
        title: '`Vec<T>`: `push` and `pop`'
        summary: A growable list on the heap. Make one with `Vec::new()` or `vec![…]`; `push(x)` adds to the end, and `pop()` takes from it as an `Option`.
        aliases: [vector, list, dynamic array, ArrayList, stack, 'Vec::new', 'Vec::push', 'Vec::pop']
        lesson: rust/sequences
        body: |
          ```rust
          let mut scores = vec![40, 15];
          scores.push(70);
          println!("{scores:?} has {}", scores.len());
          println!("{:?}", scores.pop());
          ```

      - id: vec-get
        title: '`get`, `first` and `last`: read an element'
        summary: '`v[i]` panics if there is no such element. `v.get(i)`, `v.first()` and `v.last()` give an `Option`, and each has a `_mut` form.'
        aliases: ['Vec::get', get_mut, index out of bounds, last element]
        lesson: rust/sequences
        body: |
          ```rust
          let scores = vec![40, 15];
          println!("{:?} {:?}", scores.last(), scores.get(2));
          ```

      - id: vec-insert
        title: '`insert`, `remove` and `swap_remove`: change the middle'
        summary: '`v.insert(i, x)` and `v.remove(i)` shift what follows, in O(n). `v.swap_remove(i)` is O(1), because it fills the gap with the last element.'
        aliases: ['Vec::insert', 'Vec::remove', delete by index, prepend]
        lesson: rust/sequences
        body: |
          ```rust
          let mut ids = vec![1, 2, 3];
          ids.insert(0, 9);
          ids.swap_remove(1);
          println!("{ids:?}");
          ```

      - id: vec-extend
        title: '`extend`, `append` and `concat`: join vectors'
        summary: '`v.extend(items)` adds anything iterable. `v.append(&mut other)` empties `other` into `v`, and `[a, b].concat()` makes a new vector.'
        aliases: ['Vec::extend', extend_from_slice, concatenate vectors, merge lists]
        lesson: rust/sequences
        body: |
          ```rust
          let mut scores = [vec![40], vec![15]].concat();
          scores.extend(1..3);
          println!("{scores:?}");
          ```

      - id: vec-drain
        title: '`drain`, `split_off`, `truncate` and `clear`: remove many'
        summary: '`v.drain(range)` removes a range and yields it. `split_off(i)` returns the tail, `truncate(n)` drops it, and `clear()` drops everything.'
        aliases: ['Vec::drain', 'Vec::clear', empty a vector]
        lesson: rust/sequences
        body: |
          ```rust
          let mut pending = vec![40, 15, 70];
          let block: Vec<_> = pending.drain(..2).collect();
          println!("{block:?} {pending:?}");
          ```

      - id: capacity
        title: '`with_capacity` and `reserve`: allocate ahead'
        summary: '`Vec::with_capacity(n)` is empty, but has room for at least `n` elements before it must reallocate. `shrink_to_fit()` gives spare room back.'
        aliases: ['Vec::with_capacity', capacity vs length, shrink_to_fit, preallocate]
        lesson: rust/sequences
        body: |
          ```rust
          let scores: Vec<u64> = Vec::with_capacity(100);
          println!("{} {}", scores.len(), scores.capacity() >= 100);
          ```

      - id: binary-search
        title: '`sort` and `binary_search`'
        summary: '`v.sort()` is O(n log n) and keeps equal elements in order. On a sorted slice, `v.binary_search(&x)` gives `Ok(index)`, or `Err` with the place where `x` would go.'
        aliases: [sort_unstable, partition_point, search a sorted vector]
        lesson: rust/sequences
        body: |
          ```rust
          let mut ids = vec![70, 15, 40];
          ids.sort();
          println!("{:?} {:?}", ids.binary_search(&40), ids.binary_search(&50));
          ```

      - id: chunks
        title: '`chunks` and `windows`: a slice in pieces'
        summary: '`v.chunks(n)` gives pieces side by side, of which the last may be short. `v.windows(n)` gives every overlapping run of `n`.'
        aliases: [batches, sliding window, adjacent pairs, split_at]
        lesson: rust/slices
        body: |
          ```rust
          let days = [1, 2, 3];
          println!("{:?}", days.chunks(2).collect::<Vec<_>>());
          println!("{:?}", days.windows(2).collect::<Vec<_>>());
          ```

      - id: rearrange
        title: '`reverse`, `swap`, `rotate_left` and `fill`'
        summary: 'These change a slice in place: `v.reverse()`, `v.swap(i, j)`, `v.rotate_left(n)` and `v.fill(x)`.'
        aliases: [reverse a vector, swap two elements]
        lesson: rust/sequences
        body: |
          ```rust
          let mut rota = ["ada", "bo", "cy"];
          rota.rotate_left(1);
          rota.swap(0, 1);
          println!("{rota:?}");
          ```

  - title: Queues and lists
    entries:
      - id: vec-deque
        title: '`VecDeque<T>`: a queue'
        summary: A ring buffer that is fast at both ends. For a queue, use `push_back(x)` and `pop_front()`. `make_contiguous()` gives it as one slice.
        aliases: [deque, FIFO, ring buffer, push_back, pop_front]
        lesson: rust/sequences
        body: |
          ```rust
          let mut queue = std::collections::VecDeque::from(["ada", "bo"]);
          queue.push_back("cy");
          println!("{:?} {queue:?}", queue.pop_front());
          ```

      - id: binary-heap
        title: '`BinaryHeap<T>`: a priority queue'
        summary: '`pop()` and `peek()` give the largest item. For the smallest first, push `Reverse(x)`. Iterating does not give sorted order.'
        aliases: [max heap, min heap, Reverse]
        lesson: rust/sequences
        body: |
          ```rust
          use std::{cmp::Reverse, collections::BinaryHeap};

          let mut bids = BinaryHeap::from([40, 70, 15]);
          let mut asks = BinaryHeap::from([40, 70, 15].map(Reverse));
          println!("{:?} {:?}", bids.pop(), asks.pop());
          ```

      - id: linked-list
        title: '`LinkedList<T>`'
        summary: A doubly linked list, whose `append` joins two lists in O(1). Each element is its own allocation, so `Vec` or `VecDeque` is nearly always faster.
        aliases: [doubly linked list]
        lesson: rust/sequences

  - title: Maps and sets
    entries:
      - id: hash-map
        title: '`HashMap<K, V>`: `insert`, `get` and `remove`'
        summary: '`map.insert(k, v)` returns the old value, if there was one. `get(&k)` and `remove(&k)` give an `Option`. Keys need `Eq` and `Hash`.'
        aliases: [dictionary, dict, hash table, associative array, 'HashMap::insert', 'HashMap::get', contains_key]
        lesson: rust/maps
        body: |
          ```rust
          let mut scores = std::collections::HashMap::from([("ada", 40)]);
          println!("{:?}", scores.insert("ada", 55));
          println!("{:?}", scores.get("ada"));
          println!("{:?}", scores.remove("bo"));
          ```

      - id: entry
        title: '`entry`: insert or update with one lookup'
        summary: '`map.entry(k).or_insert(v)` gives `&mut V`, adding `v` first if the key is new. `or_default`, `or_insert_with` and `and_modify` are variations.'
        aliases: ['HashMap::entry', entry API, or_insert, or_default, and_modify, upsert]
        lesson: rust/maps
        body: |
          ```rust
          let mut scores = std::collections::HashMap::new();
          for score in [40, 15] {
              *scores.entry("ada").or_insert(100) += score;
          }

          println!("{scores:?}");
          ```

      - id: map-iteration
        title: '`keys`, `values` and `retain`: go through a map'
        summary: '`for (k, v) in &map` visits every pair, in no fixed order for a `HashMap`. `keys()`, `values()` and `values_mut()` give one side, and `retain` removes pairs.'
        aliases: [iterate over a HashMap, values_mut, loop over a map]
        lesson: rust/maps
        body: |
          ```rust
          let mut scores = std::collections::BTreeMap::from([("ada", 40), ("bo", 2)]);
          scores.values_mut().for_each(|score| *score -= 2);
          scores.retain(|_, score| *score > 0);
          println!("{scores:?}");
          ```

      - id: btree-map
        title: '`BTreeMap<K, V>`: sorted keys and `range`'
        summary: It has `HashMap`'s main methods, but keeps keys in order, so they need `Ord`. It adds `range(a..b)`, `first_key_value()` and `pop_last()`.
        aliases: [ordered map, sorted map, TreeMap, 'BTreeMap::range']
        lesson: rust/maps
        body: |
          ```rust
          let bonuses = std::collections::BTreeMap::from([(0, 5), (100, 3), (1000, 1)]);
          println!("{:?}", bonuses.range(..=400).next_back());
          ```

      - id: hash-set
        title: '`HashSet<T>` and `BTreeSet<T>`: unique values'
        summary: '`set.insert(x)` returns `false` if `x` was already there, and `set.contains(&x)` tests for it. A `BTreeSet` also keeps its values in order.'
        aliases: [set, 'HashSet::insert', sorted set]
        lesson: rust/maps
        body: |
          ```rust
          let mut spent = std::collections::HashSet::new();
          println!("{} {}", spent.insert(204), spent.insert(204));
          ```

      - id: set-operations
        title: Union, intersection and difference of sets
        summary: '`&a | &b`, `&a & &b`, `&a - &b` and `&a ^ &b` make new sets. `union`, `intersection`, `difference` and `symmetric_difference` give iterators instead.'
        aliases: [symmetric_difference, is_subset, common elements]
        lesson: rust/maps
        body: |
          ```rust
          use std::collections::BTreeSet;

          let billed = BTreeSet::from([1, 2, 3]);
          let paid = BTreeSet::from([2, 4]);
          println!("{:?} {:?} {:?}", &billed | &paid, &billed & &paid, &billed - &paid);
          ```
