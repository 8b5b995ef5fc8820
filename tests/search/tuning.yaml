# Questions in a newcomer's words, each with the entries that answer it (model-labelled).
# Ranking and aliases were tuned on these.

'How do I get the last item of a vec':
  [/cheatsheets/how-do-i/#last-item, /cheatsheets/collections/#vec-get]
'get the current time in milliseconds': [/cheatsheets/how-do-i/#current-time]
'future cannot be sent between threads safely': [/cheatsheets/errors/#future-not-send]
'how do I check if a key exists in a map': [/cheatsheets/how-do-i/#key-exists]
'what is the best way to glue two strings together?': [/cheatsheets/how-do-i/#concatenate]
'I have "42" as text and want it as an i32':
  [
    /cheatsheets/how-do-i/#parse-number,
    /cheatsheets/conversions/#str-to-number,
    /cheatsheets/conversions/#string-to-number,
  ]
'how can I turn an integer into text':
  [/cheatsheets/conversions/#number-to-string, /cheatsheets/how-do-i/#interpolate]
'can I get rid of the third element in my list':
  [/cheatsheets/how-do-i/#remove-item, /cheatsheets/collections/#vec-insert]
'is there a way to see how big my array is': [/cheatsheets/how-do-i/#length]
'how to put something at the start of a vec':
  [/cheatsheets/how-do-i/#add-item, /cheatsheets/collections/#vec-insert]
'go through a dictionary and print every key and value':
  [/cheatsheets/how-do-i/#loop-map, /cheatsheets/collections/#map-iteration]
'why does 5 / 2 give me 2': [/cheatsheets/how-do-i/#divide, /cheatsheets/operators/#div]
'how do you square root a number in rust': [/cheatsheets/how-do-i/#maths]
'show only 3 digits after the point': [/cheatsheets/how-do-i/#round]
'pick a number between 1 and 100 at random':
  [/cheatsheets/how-do-i/#random, /cheatsheets/crates/#rand]
'make all the letters in a string capital': [/cheatsheets/how-do-i/#replace]
'how to tell if some text has a certain word in it': [/cheatsheets/how-do-i/#search-string]
'cut a sentence up at the spaces': [/cheatsheets/how-do-i/#split]
"why can't I do s[0] on a string":
  [/cheatsheets/how-do-i/#nth-character, /rust/slices/#text-is-utf-8]
'how many letters does my string have':
  [/cheatsheets/how-do-i/#nth-character, /cheatsheets/how-do-i/#length]
"get rid of the \\n at the end of what the user typed":
  [/cheatsheets/how-do-i/#trim, /cheatsheets/how-do-i/#read-input]
'let the user type their name': [/cheatsheets/how-do-i/#read-input]
'how do I keep the cursor on the same line when printing': [/cheatsheets/how-do-i/#no-newline]
'I want to see what is in my struct with println': [/cheatsheets/how-do-i/#print-struct]
'biggest number in a list': [/cheatsheets/how-do-i/#sum, /cheatsheets/how-do-i/#max-by]
'compute the average of a vec of floats': [/cheatsheets/how-do-i/#sum]
'order a list of people by age': [/cheatsheets/how-do-i/#sort]
'keep only the even numbers of a vector':
  [/cheatsheets/how-do-i/#filter-map, /cheatsheets/how-do-i/#remove-while-looping]
'double every number in an array':
  [/cheatsheets/how-do-i/#change-each, /cheatsheets/how-do-i/#filter-map]
'how do I get only the unique values':
  [/cheatsheets/how-do-i/#duplicates, /cheatsheets/collections/#hash-set]
'for loop from 10 down to 1': [/cheatsheets/how-do-i/#count-down, /cheatsheets/how-do-i/#repeat]
'does rust have a do while loop': [/cheatsheets/how-do-i/#repeat]
'how to skip to the next iteration of a loop': [/cheatsheets/keywords/#continue]
'python enumerate equivalent': [/cheatsheets/how-do-i/#enumerate]
'make a list with 100 zeros': [/cheatsheets/how-do-i/#make-vector]
'vector of vectors for a tic tac toe board': [/cheatsheets/how-do-i/#grid]
'are two vectors equal': [/cheatsheets/how-do-i/#compare-structs, /cheatsheets/traits/#partial-eq]
'increase the counter stored in a hashmap':
  [/cheatsheets/how-do-i/#count, /cheatsheets/how-do-i/#update-map, /cheatsheets/collections/#entry]
'why does my hashmap print in a different order every time':
  [/cheatsheets/how-do-i/#loop-map, /rust/maps/#hashmap]
'what do I do with Some(5) to get the 5': [/cheatsheets/how-do-i/#option-value]
'what does unwrap do': [/glossary/#unwrap, /cheatsheets/option-result/#unwrap]
'how do exceptions work in rust':
  [/cheatsheets/how-do-i/#handle-error, /cheatsheets/how-do-i/#return-error]
'what is the question mark after a function call':
  [
    /glossary/#question-mark-operator,
    /cheatsheets/operators/#question-mark,
    /cheatsheets/option-result/#question-mark,
  ]
'fallback value when an option is none':
  [/cheatsheets/option-result/#unwrap-or, /cheatsheets/how-do-i/#option-value]
'my function can fail in two different ways, what do I return':
  [
    /cheatsheets/how-do-i/#several-errors,
    /cheatsheets/how-do-i/#own-error,
    /cheatsheets/how-do-i/#return-error,
  ]
'end the program right now': [/cheatsheets/how-do-i/#exit]
'does rust have classes':
  [/cheatsheets/how-do-i/#constructor, /rust/api-design/#coming-from-classes]
'can one struct inherit from another one': [/cheatsheets/how-do-i/#inherit]
'how to add functions to a struct': [/cheatsheets/how-do-i/#constructor, /rust/structs/#methods]
'what is the rust version of a java interface': [/cheatsheets/how-do-i/#interface, /glossary/#trait]
'print the name of an enum value': [/cheatsheets/how-do-i/#enum-and-string]
'list holding both cats and dogs that implement the same trait':
  [/cheatsheets/how-do-i/#mixed-list, /glossary/#trait-object]
'can a function have a default value for a parameter': [/cheatsheets/how-do-i/#default-arguments]
'give back two results from one function': [/cheatsheets/how-do-i/#several-values]
'is there a ternary ? : in rust': [/cheatsheets/how-do-i/#ternary]
"why can't I use my string after I passed it to a function":
  [
    /cheatsheets/how-do-i/#use-after-call,
    /cheatsheets/errors/#e0382,
    /rust/ownership/#calls-move-too,
  ]
'why can there be only one mutable reference':
  [
    /rust/borrowing/#the-first-rule-many-readers-or-one-writer,
    /glossary/#mutable-reference,
    /cheatsheets/errors/#e0499,
    /glossary/#aliasing,
  ]
'what does the apostrophe a mean': [/glossary/#lifetime, /cheatsheets/operators/#lifetime]
'what is the point of lifetimes': [/glossary/#lifetime, /rust/lifetimes/]
'when should I use String instead of &str':
  [/cheatsheets/confusing-pairs/#string-vs-str, /cheatsheets/how-do-i/#string-argument]
'how is clone different from copy': [/cheatsheets/confusing-pairs/#copy-vs-clone]
'does rust have a garbage collector': [/glossary/#garbage-collector]
'when is memory freed':
  [
    /glossary/#drop,
    /rust/ownership/#a-value-is-dropped-when-its-owners-scope-ends,
    /rust/ownership/,
    /glossary/#ownership,
  ]
'what does the ampersand do':
  [
    /glossary/#reference,
    /glossary/#borrow,
    /cheatsheets/operators/#borrow,
    /cheatsheets/ownership/#borrow,
  ]
'why do some functions end with an exclamation mark':
  [/glossary/#macro, /cheatsheets/operators/#macro-call]
'why is there no semicolon on the last line':
  [/cheatsheets/syntax/#tail-expression, /rust/functions/#expressions-and-statements]
'when would I need a Box':
  [/glossary/#box, /cheatsheets/ownership/#box, /rust/smart-pointers/#box-one-owner-on-the-heap]
'what is dyn for': [/cheatsheets/keywords/#dyn, /glossary/#trait-object]
'can I declare the same variable twice with let':
  [/glossary/#shadowing, /rust/variables/#shadowing, /cheatsheets/confusing-pairs/#shadowing-vs-mut]
"what's the difference between iter() and into_iter()?":
  [/cheatsheets/confusing-pairs/#iter-vs-into-iter]
'why does my map closure never run':
  [
    /glossary/#lazy-evaluation,
    /rust/iterators/#adapters-describe-consumers-run,
    /cheatsheets/how-do-i/#filter-map,
  ]
'what does move in front of a closure mean': [/glossary/#move-closure, /cheatsheets/keywords/#move]
'which integer type should I pick':
  [/rust/types/#integers, /glossary/#integer, /cheatsheets/syntax/#primitive-types]
'use code from a second rs file':
  [
    /cheatsheets/how-do-i/#split-files,
    /cheatsheets/syntax/#modules,
    /rust/modules/#modules-in-files,
  ]
'how do I install a package from crates.io':
  [/cheatsheets/how-do-i/#add-crate, /cheatsheets/cargo/#add]
'start a new project': [/cheatsheets/cargo/#new]
'my program is really slow': [/cheatsheets/how-do-i/#faster]
'how do I update rust to the newest version':
  [/rust/why-rust/#rust-on-your-own-machine, /cheatsheets/cargo/#rustup, /glossary/#rustup]
'automatically format my source code': [/cheatsheets/cargo/#fmt, /glossary/#rustfmt]
"println doesn't show up in my tests": [/cheatsheets/cargo/#test-output]
'how to turn off the never used warning': [/cheatsheets/how-do-i/#unused-warning]
'should I commit Cargo.lock': [/cheatsheets/cargo/#lock, /glossary/#lockfile]
'load a txt file': [/cheatsheets/how-do-i/#read-file]
'add a line to the end of an existing file': [/cheatsheets/how-do-i/#write-file]
'get all the filenames in a directory': [/cheatsheets/how-do-i/#list-folder]
'read the HOME environment variable': [/cheatsheets/how-do-i/#arguments]
'run ls from my program': [/cheatsheets/how-do-i/#run-command]
'make the program wait 2 seconds': [/cheatsheets/how-do-i/#sleep]
'how long did my function take to run': [/cheatsheets/how-do-i/#time]
'what day is it today': [/cheatsheets/how-do-i/#current-time]
'deserialize a json string into my own type':
  [/cheatsheets/how-do-i/#json, /cheatsheets/crates/#serde]
"json where I don't know the fields in advance": [/cheatsheets/crates/#serde-json-value]
'validate an email with a regex': [/cheatsheets/how-do-i/#regex, /cheatsheets/crates/#regex]
'write a small web server': [/cheatsheets/crates/#axum, /rust/networking/#a-web-service-with-axum]
'several threads incrementing one counter': [/cheatsheets/how-do-i/#share-between-threads]
'do two things in parallel':
  [
    /cheatsheets/how-do-i/#spawn-thread,
    /cheatsheets/how-do-i/#await-several,
    /cheatsheets/how-do-i/#share-between-threads,
  ]
'how do I use await in main': [/cheatsheets/how-do-i/#run-async]
'wait for many futures at once':
  [/cheatsheets/how-do-i/#await-several, /rust/using-async/#join-waits-for-several-things-at-once]
'what is tokio and why do I need it': [/glossary/#tokio, /cheatsheets/crates/#tokio]
'check that my function panics':
  [/cheatsheets/how-do-i/#test-failure, /rust/tests/#tests-that-expect-a-panic]
'where do I put my tests': [/cheatsheets/how-do-i/#write-test, /rust/tests/#where-tests-live]
'variable that every function can access': [/cheatsheets/how-do-i/#global]
'error[E0382]: borrow of moved value: `names`': [/cheatsheets/errors/#e0382]
'borrow of moved value: `config`': [/cheatsheets/errors/#e0382]
'value borrowed here after move': [/cheatsheets/errors/#e0382]
'cannot borrow `scores` as mutable because it is also borrowed as immutable':
  [/cheatsheets/errors/#e0502]
'cannot borrow `*self` as mutable more than once at a time': [/cheatsheets/errors/#e0499]
'cannot borrow `v` as mutable, as it is not declared as mutable': [/cheatsheets/errors/#e0596]
'cannot borrow players as mutable, as it is behind a & reference': [/cheatsheets/errors/#e0596]
'cannot assign twice to immutable variable `total`': [/cheatsheets/errors/#e0384]
'`line` does not live long enough': [/cheatsheets/errors/#e0597]
'cannot return reference to local variable `result`': [/cheatsheets/errors/#e0515]
'cannot return value referencing local variable `s`': [/cheatsheets/errors/#e0515]
'cannot move out of `self.name` which is behind a shared reference': [/cheatsheets/errors/#e0507]
'cannot move out of index of `Vec<String>`': [/cheatsheets/errors/#e0507]
'expected `String`, found `&str`': [/cheatsheets/errors/#e0308]
'expected i32, found ()': [/cheatsheets/errors/#e0308]
'mismatched types expected usize found i32':
  [/cheatsheets/errors/#e0308, /cheatsheets/how-do-i/#cast]
"`Point` doesn't implement `std::fmt::Display`":
  [/cheatsheets/errors/#e0277, /cheatsheets/how-do-i/#display]
'the trait bound `Foo: Clone` is not satisfied': [/cheatsheets/errors/#e0277]
'the size for values of type `str` cannot be known at compilation time':
  [/cheatsheets/errors/#e0277, /glossary/#dynamically-sized-type]
'`Rc<RefCell<i32>>` cannot be sent between threads safely':
  [/cheatsheets/errors/#e0277, /glossary/#send]
'no method named `lines` found for struct `BufReader` in the current scope':
  [/cheatsheets/errors/#e0599]
'cannot find value `count` in this scope': [/cheatsheets/errors/#e0425]
'unresolved import `rand`': [/cheatsheets/errors/#e0432]
'failed to resolve: use of undeclared type `HashMap`': [/cheatsheets/errors/#e0433]
'type annotations needed for `Vec<_>`': [/cheatsheets/errors/#e0282, /cheatsheets/errors/#e0283]
'non-exhaustive patterns: `None` not covered': [/cheatsheets/errors/#e0004]
'closure may outlive the current function, but it borrows `data`, which is owned by the current function':
  [/cheatsheets/errors/#e0373]
'binary operation `==` cannot be applied to type `Color`': [/cheatsheets/errors/#e0369]
'field `age` of struct `Person` is private': [/cheatsheets/errors/#e0616]
'cannot multiply `f64` by `i32`': [/cheatsheets/errors/#e0277, /cheatsheets/how-do-i/#cast]
"thread 'main' panicked at index out of bounds: the len is 3 but the index is 5":
  [/cheatsheets/how-do-i/#get-item, /glossary/#bounds-check]
'called `Option::unwrap()` on a `None` value':
  [/cheatsheets/how-do-i/#option-value, /glossary/#unwrap, /cheatsheets/option-result/#unwrap]
'already borrowed: BorrowMutError': [/glossary/#refcell, /cheatsheets/ownership/#refcell]
"thread 'main' has overflowed its stack": [/glossary/#stack-overflow]
'the `?` operator can only be used in a function that returns `Result` or `Option`':
  [/cheatsheets/how-do-i/#question-mark-in-main]
'unused `Result` that must be used':
  [
    /glossary/#result,
    /cheatsheets/how-do-i/#handle-error,
    /rust/errors/#a-result-is-one-of-two-things,
  ]
'why do I get missing lifetime specifier on my struct':
  [/cheatsheets/errors/#e0106, /cheatsheets/how-do-i/#reference-in-struct]
'compiler says temporary value is dropped, what does that mean': [/cheatsheets/errors/#e0716]
'how do I save data in a nucleus': [/cheatsheets/nucleus/#storage-put, /glossary/#storage]
'can a nucleus call an external API': [/cheatsheets/nucleus/#http-request, /nucleus/price-feed/]
'what is the difference between get and post in a nucleus':
  [
    /cheatsheets/nucleus/#get,
    /cheatsheets/nucleus/#post,
    /glossary/#get-endpoint,
    /glossary/#post-endpoint,
  ]
'schedule a function to run later in my nucleus':
  [/cheatsheets/nucleus/#set-timer, /glossary/#timer, /nucleus/delayed-call/]
'how do I deploy my nucleus': [/glossary/#deploy, /nucleus/shipping/]
'is my data kept when I upgrade a nucleus':
  [/cheatsheets/nucleus/#what-survives, /glossary/#upgrade, /nucleus/upgrades/]
'how does a nucleus sign a message':
  [/cheatsheets/nucleus/#tss, /glossary/#threshold-signing, /nucleus/signing/]
'what time is it inside a nucleus': [/cheatsheets/nucleus/#now]
"convert a char like '7' into the number 7": [/cheatsheets/conversions/#char-and-digit]
'ascii value of a letter': [/cheatsheets/conversions/#char-and-code]
'Vec<char> back into a String': [/cheatsheets/conversions/#vec-char-to-string]
'how do I make a struct field visible outside its module':
  [
    /glossary/#visibility,
    /cheatsheets/keywords/#pub,
    /cheatsheets/errors/#e0616,
    /rust/modules/#fields-have-their-own-privacy,
  ]
'run some cleanup code when an object is destroyed':
  [/glossary/#drop, /glossary/#destructor, /cheatsheets/traits/#drop]
'how do I make my own type usable in a for loop':
  [/cheatsheets/traits/#into-iterator, /rust/iterators/#making-your-type-work-with-for]
'items that two sets have in common': [/cheatsheets/collections/#set-operations]
'min heap': [/cheatsheets/collections/#binary-heap, /glossary/#binaryheap]
'how to write my own macro':
  [
    /glossary/#macro,
    /glossary/#declarative-macro,
    /rust/macros/,
    /cheatsheets/keywords/#macro-rules,
  ]
'get a backtrace when it crashes': [/cheatsheets/cargo/#backtrace]
'is it bad to clone everything': [/rust/ownership-errors/#when-clone-is-the-wrong-fix]
'push to a vector while I am iterating over it':
  [
    /cheatsheets/errors/#e0502,
    /rust/ownership-errors/#changing-a-collection-while-iterating-over-it,
  ]
'how can I check that a string starts with http': [/cheatsheets/how-do-i/#search-string]
'take the first five characters of a name': [/cheatsheets/how-do-i/#substring]
'remove all the commas from a string':
  [/cheatsheets/how-do-i/#remove-character, /cheatsheets/how-do-i/#replace]
'turn a vector of words into one sentence with spaces': [/cheatsheets/how-do-i/#concatenate]
'count how many vowels are in a word':
  [
    /cheatsheets/how-do-i/#any-all,
    /cheatsheets/how-do-i/#count,
    /cheatsheets/how-do-i/#loop-characters,
  ]
'add zeros in front of a number like 007': [/cheatsheets/how-do-i/#pad]
'how do I write a really long string across lines': [/cheatsheets/how-do-i/#multiline]
"what's the biggest value a u64 can hold": [/cheatsheets/how-do-i/#limits, /rust/types/#integers]
'why does my subtraction panic when the result is negative':
  [/rust/types/#overflow, /cheatsheets/how-do-i/#overflow, /glossary/#integer-overflow]
'get the absolute difference between two numbers': [/cheatsheets/how-do-i/#maths]
'where in the list is a given value': [/cheatsheets/how-do-i/#find]
'combine two lists into a list of pairs': [/cheatsheets/how-do-i/#zip]
'split a vec into groups of three':
  [/cheatsheets/how-do-i/#neighbours, /cheatsheets/collections/#chunks]
'mix up the order of a deck of cards': [/cheatsheets/how-do-i/#shuffle]
'sort strings from z to a': [/cheatsheets/how-do-i/#sort]
'how to loop over a vec without moving it':
  [
    /cheatsheets/how-do-i/#change-each,
    /cheatsheets/confusing-pairs/#iter-vs-into-iter,
    /cheatsheets/errors/#e0382,
  ]
'find the key with the biggest value in a hashmap':
  [/cheatsheets/how-do-i/#sort-map, /cheatsheets/how-do-i/#max-by]
'a map that keeps its keys sorted':
  [
    /cheatsheets/collections/#btree-map,
    /glossary/#btreemap,
    /rust/maps/#btreemap-keeps-its-keys-in-order,
  ]
'check whether an option has something in it':
  [
    /cheatsheets/option-result/#is-some,
    /cheatsheets/how-do-i/#option-value,
    /cheatsheets/how-do-i/#no-value,
  ]
'stop at the first error when mapping over a list': [/cheatsheets/option-result/#collect]
'is it ok to use unwrap everywhere':
  [
    /glossary/#unwrap,
    /cheatsheets/confusing-pairs/#unwrap-vs-question-mark,
    /rust/errors/#panics-are-for-bugs,
    /cheatsheets/option-result/#unwrap,
  ]
'should I use anyhow or thiserror':
  [/rust/application-errors/#which-one-where, /glossary/#anyhow, /glossary/#thiserror]
'what does self mean in a method':
  [
    /cheatsheets/keywords/#self-value,
    /glossary/#receiver,
    /cheatsheets/confusing-pairs/#self-vs-self-type,
  ]
'what does derive actually do': [/glossary/#derive, /rust/traits/#derive-writes-the-impl-for-you]
'how can two structs refer to each other':
  [
    /glossary/#reference-cycle,
    /glossary/#weak,
    /cheatsheets/how-do-i/#several-owners,
    /rust/smart-pointers/#cycles-leak,
  ]
'why is rust complaining that my variable was moved':
  [/cheatsheets/errors/#e0382, /glossary/#move, /cheatsheets/how-do-i/#use-after-call]
"explain the borrow checker like I'm five": [/glossary/#borrow-checker]
'why are there two kinds of strings':
  [
    /cheatsheets/how-do-i/#string-argument,
    /cheatsheets/confusing-pairs/#string-vs-str,
    /rust/slices/#string-owns-and-str-views,
  ]
'what is the star in front of a variable': [/cheatsheets/operators/#deref, /glossary/#dereference]
'what are the angle brackets with T for':
  [
    /cheatsheets/operators/#angle-brackets,
    /glossary/#generics,
    /glossary/#type-parameter,
    /rust/generics/,
  ]
'why do I have to write mut':
  [
    /glossary/#mutability,
    /cheatsheets/keywords/#mut,
    /rust/variables/#a-variable-keeps-its-value,
    /cheatsheets/how-do-i/#increment,
  ]
'are variables stored on the stack or the heap':
  [/glossary/#stack, /glossary/#heap, /rust/ownership/#the-stack-holds-what-has-a-fixed-size]
'is unsafe code dangerous': [/glossary/#unsafe, /rust/unsafe/, /cheatsheets/keywords/#unsafe]
'have a function edit the vector I pass in': [/cheatsheets/how-do-i/#change-argument]
'send a value from a worker thread back to main':
  [/cheatsheets/how-do-i/#channel, /cheatsheets/how-do-i/#spawn-thread]
'my tokio program freezes when I call thread sleep':
  [/rust/using-async/#do-not-block-the-thread, /glossary/#blocking, /cheatsheets/how-do-i/#sleep]
'parse flags like --verbose': [/cheatsheets/crates/#clap, /cheatsheets/how-do-i/#arguments]
'erase a file from disk': [/cheatsheets/how-do-i/#manage-files]
'write a struct out to a json file': [/cheatsheets/how-do-i/#json, /cheatsheets/crates/#serde]
'build an exe I can give to someone': [/cheatsheets/how-do-i/#faster, /cheatsheets/cargo/#build]
'how does a nucleus give each record a unique id':
  [/nucleus/next-id/, /nucleus/forum-models/#never-use-an-id-twice]
'list all keys with a prefix in nucleus storage':
  [
    /cheatsheets/nucleus/#storage-get-range,
    /glossary/#key-prefix,
    /cheatsheets/nucleus/#storage-search,
  ]
