# Queries as a learner would type them, by kind, each with the entries that answer it (model-labelled).
# Every third one is held out from tuning, so add new ones only at the end of the file.

symbol:
  '?':
    [
      /glossary/#question-mark-operator,
      /cheatsheets/operators/#question-mark,
      /cheatsheets/option-result/#question-mark,
    ]
  '::<>': [/glossary/#turbofish, /cheatsheets/operators/#turbofish]
  '&mut': [/glossary/#mutable-reference, /cheatsheets/operators/#borrow-mut]
  "'a": [/glossary/#lifetime, /cheatsheets/operators/#lifetime]
  '=>': [/cheatsheets/operators/#fat-arrow, /glossary/#match]
  '->': [/cheatsheets/operators/#thin-arrow]
  '..=': [/cheatsheets/operators/#range-inclusive, /glossary/#range]
  '::': [/cheatsheets/operators/#path, /glossary/#path]
  '@': [/cheatsheets/operators/#at]
  '_':
    [
      /cheatsheets/operators/#underscore,
      /cheatsheets/keywords/#underscore,
      /glossary/#wildcard-pattern,
    ]
  "'static":
    [/glossary/#static-lifetime, /cheatsheets/keywords/#static-lifetime, /rust/lifetimes/#static]
  '||': [/cheatsheets/operators/#or, /cheatsheets/operators/#closure]
  '&&': [/cheatsheets/operators/#and]
  '!':
    [
      /cheatsheets/operators/#not,
      /cheatsheets/operators/#never,
      /cheatsheets/operators/#macro-call,
      /glossary/#never-type,
    ]
  '..': [/cheatsheets/operators/#range, /cheatsheets/operators/#rest]
  '*const': [/cheatsheets/operators/#raw-pointer, /glossary/#raw-pointer]
  '#![]': [/cheatsheets/operators/#inner-attribute, /glossary/#attribute]
  '<<': [/cheatsheets/operators/#shl]
  '%': [/cheatsheets/operators/#rem]
  '()': [/glossary/#unit-type, /cheatsheets/operators/#parentheses]
  '$': [/cheatsheets/operators/#dollar, /cheatsheets/operators/#repetition]
  '///': [/cheatsheets/operators/#doc-comment, /glossary/#rustdoc]
  '?Sized':
    [
      /cheatsheets/operators/#maybe-sized,
      /glossary/#sized,
      /cheatsheets/confusing-pairs/#sized-vs-maybe-sized,
    ]
  'r#""#': [/cheatsheets/operators/#raw-string, /glossary/#string-literal]
  '{:?}': [/cheatsheets/operators/#placeholder, /glossary/#debug]
  '+=': [/cheatsheets/operators/#arithmetic-assign]
  'b""': [/cheatsheets/operators/#byte-string, /glossary/#byte-string]
  '&': [/cheatsheets/operators/#borrow, /glossary/#reference, /glossary/#shared-reference]
  '|x|': [/cheatsheets/operators/#closure, /glossary/#closure]
  '!=': [/cheatsheets/operators/#eq]

code:
  '#[derive]': [/glossary/#derive, /cheatsheets/syntax/#attributes]
  'Vec<T>': [/glossary/#vec, /cheatsheets/collections/#vec]
  'Option::map': [/cheatsheets/option-result/#map]
  'set_timer!':
    [/glossary/#timer, /cheatsheets/nucleus/#set-timer, /nucleus/delayed-call/#setting-a-timer]
  'Box<dyn Error>': [/glossary/#error-trait, /cheatsheets/how-do-i/#several-errors]
  '&str': [/glossary/#string-slice, /cheatsheets/confusing-pairs/#string-vs-str]
  'impl Trait':
    [/glossary/#impl-trait, /cheatsheets/syntax/#impl-trait, /rust/generic-traits/#impl-trait]
  'if let': [/glossary/#if-let, /cheatsheets/syntax/#if-let]
  'println!': [/cheatsheets/syntax/#macros, /cheatsheets/syntax/#format, /glossary/#format-string]
  'macro_rules!': [/cheatsheets/keywords/#macro-rules, /glossary/#declarative-macro]
  'Rc<RefCell<T>>': [/cheatsheets/ownership/#refcell, /rust/smart-pointers/#changing-what-is-shared]
  '#[cfg(test)]':
    [/glossary/#unit-test, /cheatsheets/how-do-i/#write-test, /rust/tests/#where-tests-live]
  'pub(crate)': [/cheatsheets/keywords/#pub, /glossary/#visibility]
  'unwrap_or_else': [/cheatsheets/option-result/#unwrap-or-else]
  '&[u8]': [/glossary/#byte-string, /glossary/#slice]
  'String::from_utf8':
    [/cheatsheets/conversions/#vec-u8-to-string, /cheatsheets/how-do-i/#bytes-and-strings]
  'mem::replace': [/glossary/#replace, /cheatsheets/ownership/#replace]
  '.await': [/glossary/#await, /cheatsheets/keywords/#await]
  'Arc<Mutex<T>>':
    [
      /cheatsheets/how-do-i/#share-between-threads,
      /glossary/#mutex,
      /rust/sharing/#a-mutex-grants-turns,
    ]
  '#[post]': [/glossary/#post-endpoint, /cheatsheets/nucleus/#post]
  '&self': [/glossary/#receiver, /cheatsheets/keywords/#self-value]
  "for<'a>":
    [
      /glossary/#higher-ranked-trait-bound,
      /cheatsheets/operators/#higher-ranked,
      /rust/lifetimes/#for-every-lifetime-fora,
    ]
  '.collect()': [/glossary/#collect, /rust/iterators/#collect-builds-what-you-ask-for]
  'vec![]': [/glossary/#vec, /cheatsheets/collections/#vec, /cheatsheets/syntax/#macros]
  'cargo test': [/cheatsheets/cargo/#test]
  '#[init]': [/glossary/#init-function, /cheatsheets/nucleus/#init]
  'ok_or': [/cheatsheets/option-result/#ok-or]
  'extern "C"': [/cheatsheets/keywords/#extern, /glossary/#ffi]
  'Result<T, E>': [/glossary/#result]
  'storage::get': [/glossary/#storage, /cheatsheets/nucleus/#storage-get]

abbreviation:
  'NLL': [/glossary/#non-lexical-lifetimes]
  'RAII': [/glossary/#raii]
  'UB': [/glossary/#undefined-behaviour]
  'DST': [/glossary/#dynamically-sized-type]
  'ZST': [/glossary/#zero-sized-type]
  'HRTB': [/glossary/#higher-ranked-trait-bound, /cheatsheets/operators/#higher-ranked]
  'GAT': [/glossary/#generic-associated-type]
  'MSRV': [/glossary/#msrv]
  'FFI': [/glossary/#ffi]
  'UFCS': [/glossary/#fully-qualified-syntax, /cheatsheets/operators/#qualified-path]
  'ICE': [/glossary/#internal-compiler-error]
  'RPIT': [/glossary/#return-position-impl-trait]
  'ADT': [/glossary/#algebraic-data-type]
  'AVS': [/glossary/#avs]
  'wasm': [/glossary/#webassembly]
  'LTO': [/glossary/#link-time-optimisation]
  'semver': [/glossary/#semantic-versioning, /cheatsheets/cargo/#versions]
  'ABI': [/glossary/#abi]

error code:
  'E0382': [/cheatsheets/errors/#e0382]
  'e0502': [/cheatsheets/errors/#e0502]
  'E0499': [/cheatsheets/errors/#e0499]
  'e0308': [/cheatsheets/errors/#e0308]
  'E0106': [/cheatsheets/errors/#e0106]
  'e0277': [/cheatsheets/errors/#e0277]
  'E0597': [/cheatsheets/errors/#e0597]
  'error[E0384]': [/cheatsheets/errors/#e0384]
  'e0596': [/cheatsheets/errors/#e0596]
  'E0505': [/cheatsheets/errors/#e0505]
  '0507': [/cheatsheets/errors/#e0507]
  'E0004': [/cheatsheets/errors/#e0004]
  'use of moved value': [/cheatsheets/errors/#e0382]
  'does not live long enough': [/cheatsheets/errors/#e0597]
  'mismatched types': [/cheatsheets/errors/#e0308]

spelling:
  'monomorphization': [/glossary/#monomorphisation]
  'monomorphisation': [/glossary/#monomorphisation]
  'undefined behavior': [/glossary/#undefined-behaviour]
  'undefined behaviour': [/glossary/#undefined-behaviour]
  'initialized': [/glossary/#initialised]
  'link-time optimization': [/glossary/#link-time-optimisation]
  'iterator adaptor': [/glossary/#iterator-adapter]
  'serialize': [/glossary/#serde, /cheatsheets/how-do-i/#json]
  'serialisation': [/glossary/#serde, /cheatsheets/how-do-i/#json]
  'rust analyser': [/glossary/#rust-analyzer]
  'uninitialized variable': [/cheatsheets/errors/#e0381, /glossary/#initialised]
  'synchronization': [/glossary/#data-race, /glossary/#sync, /glossary/#mutex, /rust/sharing/]

slip:
  'lifetme': [/glossary/#lifetime, /rust/lifetimes/]
  'onwership': [/glossary/#ownership, /rust/ownership/]
  'borow checker': [/glossary/#borrow-checker]
  'closrue': [/glossary/#closure, /rust/closures/]
  'iterater': [/glossary/#iterator, /cheatsheets/traits/#iterator, /rust/iterators/]
  'turbofsh': [/glossary/#turbofish, /cheatsheets/operators/#turbofish]
  'hashmpa': [/glossary/#hashmap, /cheatsheets/collections/#hash-map, /rust/maps/#hashmap]
  'mutx': [/glossary/#mutex, /cheatsheets/ownership/#mutex]
  'shadowng': [/glossary/#shadowing, /rust/variables/#shadowing]
  'trait obejct': [/glossary/#trait-object, /rust/trait-objects/]
  'derefrence': [/glossary/#dereference, /cheatsheets/operators/#deref]
  'generisc': [/glossary/#generics, /rust/generics/]
  'slcie': [/glossary/#slice, /rust/slices/]
  'nucleas': [/glossary/#nucleus]
  'unwarp': [/glossary/#unwrap, /cheatsheets/option-result/#unwrap]
  'pattren matching': [/glossary/#pattern, /cheatsheets/keywords/#match, /rust/patterns/]
  'interior mutabilty': [/glossary/#interior-mutability]
  'refcel': [/glossary/#refcell, /cheatsheets/ownership/#refcell]

split word:
  'hash map': [/glossary/#hashmap, /cheatsheets/collections/#hash-map, /rust/maps/#hashmap]
  'life time': [/glossary/#lifetime, /rust/lifetimes/]
  'turbo fish': [/glossary/#turbofish, /cheatsheets/operators/#turbofish]
  'ref cell': [/glossary/#refcell, /cheatsheets/ownership/#refcell]
  'new type': [/glossary/#newtype]
  'vec deque': [/glossary/#vecdeque, /cheatsheets/collections/#vec-deque]
  'btree map': [/glossary/#btreemap, /cheatsheets/collections/#btree-map]
  'dead lock': [/glossary/#deadlock, /rust/sharing/#deadlock]
  'phantom data': [/glossary/#phantomdata, /cheatsheets/how-do-i/#phantom]
  'web assembly': [/glossary/#webassembly]
  'super trait': [/glossary/#supertrait, /cheatsheets/syntax/#supertrait]
  'work space': [/glossary/#workspace, /cheatsheets/cargo/#workspace]
  'borrowchecker': [/glossary/#borrow-checker]
  'smartpointer': [/glossary/#smart-pointer, /rust/smart-pointers/]
  'partial eq': [/glossary/#partialeq, /cheatsheets/traits/#partial-eq]

comparison:
  'copy vs clone': [/cheatsheets/confusing-pairs/#copy-vs-clone]
  'String vs &str': [/cheatsheets/confusing-pairs/#string-vs-str]
  'debug vs display': [/cheatsheets/confusing-pairs/#debug-vs-display]
  'send vs sync': [/cheatsheets/confusing-pairs/#send-vs-sync]
  'const vs static': [/cheatsheets/confusing-pairs/#const-vs-static]
  'impl vs dyn': [/cheatsheets/confusing-pairs/#impl-vs-dyn]
  'Rc vs Arc': [/cheatsheets/confusing-pairs/#box-vs-rc-vs-arc, /cheatsheets/ownership/#rc]
  'asref vs borrow': [/cheatsheets/confusing-pairs/#asref-vs-borrow]
  'clone vs copy': [/cheatsheets/confusing-pairs/#copy-vs-clone]
  'PartialEq vs Eq': [/cheatsheets/confusing-pairs/#partialeq-vs-eq]
  'iter vs into_iter': [/cheatsheets/confusing-pairs/#iter-vs-into-iter]
  'cell vs refcell': [/cheatsheets/confusing-pairs/#cell-vs-refcell]
  'to_string vs to_owned': [/cheatsheets/confusing-pairs/#to-string-vs-to-owned]
  'unwrap vs expect':
    [/cheatsheets/confusing-pairs/#unwrap-vs-question-mark, /cheatsheets/option-result/#unwrap]
  'difference between stack and heap':
    [
      /glossary/#stack,
      /glossary/#heap,
      /rust/ownership/#the-stack-holds-what-has-a-fixed-size,
      /rust/ownership/#the-heap-holds-what-can-grow,
    ]
  'mutex or rwlock': [/cheatsheets/confusing-pairs/#mutex-vs-rwlock]
  'Fn vs FnMut': [/cheatsheets/confusing-pairs/#fn-vs-fnmut-vs-fnonce]
  'array vs vec': [/cheatsheets/confusing-pairs/#array-vs-vec-vs-slice]

task:
  'read a file line by line': [/cheatsheets/how-do-i/#read-lines]
  'convert string to int':
    [/cheatsheets/conversions/#string-to-number, /cheatsheets/conversions/#str-to-number]
  'how do I sort a vector': [/cheatsheets/how-do-i/#sort, /cheatsheets/collections/#binary-search]
  'bytes to string':
    [
      /cheatsheets/how-do-i/#bytes-and-strings,
      /cheatsheets/conversions/#vec-u8-to-string,
      /cheatsheets/conversions/#byte-slice-to-string,
    ]
  'get a substring': [/cheatsheets/how-do-i/#substring]
  'parse hex number': [/cheatsheets/how-do-i/#parse-in-a-base]
  'print a number in binary': [/cheatsheets/how-do-i/#number-in-a-base, /rust/printing/#other-bases]
  'read user input':
    [/cheatsheets/how-do-i/#read-input, /rust/standard-library/#reading-standard-input]
  'write to a file': [/cheatsheets/how-do-i/#write-file]
  'split a string by comma': [/cheatsheets/how-do-i/#split]
  'remove duplicates from a vec': [/cheatsheets/how-do-i/#duplicates]
  'count words in a hashmap': [/cheatsheets/how-do-i/#count, /cheatsheets/collections/#entry]
  'add a dependency': [/cheatsheets/cargo/#add]
  'run only one test': [/cheatsheets/cargo/#test-filter]
  'return a closure from a function':
    [
      /cheatsheets/syntax/#impl-trait,
      /glossary/#return-position-impl-trait,
      /rust/closures/#move-for-a-closure-that-leaves-home,
    ]
  'share data between threads': [/cheatsheets/how-do-i/#share-between-threads, /rust/sharing/]
  'store a function in a struct':
    [/cheatsheets/how-do-i/#function-in-struct, /rust/closures/#storing-closures]
  'concatenate strings': [/cheatsheets/how-do-i/#concatenate]
  'custom error type': [/cheatsheets/traits/#error, /rust/errors/#an-error-type-of-your-own]
  'loop with index': [/cheatsheets/how-do-i/#enumerate]
  'turn option into result': [/cheatsheets/option-result/#ok-or]
  'reverse a string': [/cheatsheets/how-do-i/#reverse-string]
  'command line arguments':
    [
      /cheatsheets/how-do-i/#arguments,
      /glossary/#command-line-argument,
      /rust/standard-library/#arguments-environment-and-exit-status,
    ]
  'call a C function': [/cheatsheets/how-do-i/#call-c]
  'two decimal places': [/cheatsheets/how-do-i/#round]
  'break out of nested loop':
    [/cheatsheets/operators/#label, /glossary/#loop-label, /rust/functions/#leaving-an-outer-loop]
  'global variable':
    [/cheatsheets/how-do-i/#global, /cheatsheets/keywords/#static, /glossary/#static]
  'run something every minute in a nucleus':
    [/glossary/#interval, /glossary/#timer, /cheatsheets/nucleus/#interval, /nucleus/intervals/]
  'make an http request from a nucleus':
    [/glossary/#callback, /cheatsheets/nucleus/#http-request, /nucleus/price-feed/]
  'paginate storage keys':
    [
      /glossary/#cursor,
      /glossary/#seek,
      /cheatsheets/nucleus/#storage-get-range,
      /nucleus/pagination/,
    ]
  'build in release mode':
    [/cheatsheets/cargo/#build, /glossary/#profile, /rust/why-rust/#two-ways-to-build]
  'number to string': [/cheatsheets/conversions/#number-to-string]
  'swap two values': [/cheatsheets/ownership/#swap, /glossary/#swap]

term:
  'ownership': [/glossary/#ownership]
  'lifetime': [/glossary/#lifetime]
  'trait': [/glossary/#trait]
  'closure': [/glossary/#closure]
  'borrow checker': [/glossary/#borrow-checker]
  'orphan rule': [/glossary/#orphan-rule]
  'trait object': [/glossary/#trait-object]
  'slice': [/glossary/#slice]
  'panic': [/glossary/#panic]
  'crate': [/glossary/#crate]
  'match': [/glossary/#match, /cheatsheets/keywords/#match]
  'dyn': [/cheatsheets/keywords/#dyn, /glossary/#trait-object]
  'move': [/glossary/#move, /cheatsheets/keywords/#move]
  'where': [/cheatsheets/keywords/#where, /glossary/#where-clause]
  'smart pointers': [/glossary/#smart-pointer, /rust/smart-pointers/]
  'deref coercion': [/glossary/#deref-coercion]
  'object safety': [/glossary/#object-safety, /glossary/#dyn-compatibility]
  'nucleus': [/glossary/#nucleus]
  'SCALE': [/glossary/#scale]
  'fat pointer': [/glossary/#fat-pointer]
  'blanket impl': [/glossary/#blanket-implementation, /cheatsheets/syntax/#blanket-impl]
  'enums': [/glossary/#enum, /rust/enums/]
  'unsafe': [/glossary/#unsafe, /cheatsheets/keywords/#unsafe]
  'pin': [/glossary/#pin]
  'surrogate': [/glossary/#surrogate]
  'lambda': [/glossary/#closure, /cheatsheets/operators/#closure]
  'null': [/glossary/#option, /cheatsheets/how-do-i/#no-value, /rust/enums/#option-in-place-of-null]
  'inheritance': [/glossary/#supertrait, /cheatsheets/syntax/#supertrait, /glossary/#struct]
  'destructor': [/glossary/#destructor]
  'dictionary': [/glossary/#hashmap, /cheatsheets/collections/#hash-map, /rust/maps/]
