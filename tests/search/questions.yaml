# Questions in a newcomer's words, written before ranking was tuned and apart from it and from the
# content. Each has entries that answer it (model-labelled).

'How do I turn a number into a string': [/cheatsheets/conversions/#number-to-string]
'how can I read what the user types in the terminal': [/cheatsheets/how-do-i/#read-input]
'what is the difference between String and &str': [/cheatsheets/confusing-pairs/#string-vs-str]
'How do I remove duplicates from a vector': [/cheatsheets/how-do-i/#duplicates]
"why can't I use my variable after passing it to a function":
  [/cheatsheets/how-do-i/#use-after-call]
'how to sort a list of structs by one field': [/cheatsheets/how-do-i/#sort]
'How do I loop over a hashmap and print keys and values': [/cheatsheets/how-do-i/#loop-map]
'can I have a global variable that changes': [/cheatsheets/how-do-i/#global]
'how do I make a function return two things': [/cheatsheets/how-do-i/#several-values]
'split a sentence into words': [/cheatsheets/how-do-i/#split]
'How do I check whether a string starts with something': [/cheatsheets/how-do-i/#search-string]
'what does the question mark at the end of a line do': [/cheatsheets/operators/#question-mark]
'how do I get the index while looping over a vec': [/cheatsheets/how-do-i/#enumerate]
'How to round a float to 2 decimal places': [/cheatsheets/how-do-i/#round]
'cannot borrow as mutable because it is also borrowed as immutable': [/cheatsheets/errors/#e0502]
'how do I wait for one second': [/cheatsheets/how-do-i/#sleep]
'generate a random number between 1 and 10': [/cheatsheets/how-do-i/#random]
'How do I add two strings together': [/cheatsheets/how-do-i/#concatenate]
'is there a null in rust': [/cheatsheets/how-do-i/#no-value]
'how do I print a struct for debugging': [/cheatsheets/how-do-i/#print-struct]
'How do I write text to a file': [/cheatsheets/how-do-i/#write-file]
"what's the best way to handle errors in main": [/cheatsheets/how-do-i/#handle-error]
'how do I count how many times each word appears': [/cheatsheets/how-do-i/#count]
'get the first character of a string': [/cheatsheets/how-do-i/#nth-character]
'How do I make a 2d array': [/cheatsheets/how-do-i/#grid]
'how do I find the largest number in a list': [/cheatsheets/how-do-i/#sum]
'why does my closure say it may outlive the current function': [/cheatsheets/errors/#e0373]
'How do I share a counter between threads': [/cheatsheets/how-do-i/#share-between-threads]
'how to convert json into a struct': [/cheatsheets/how-do-i/#json]
'How do I get command line arguments':
  [/cheatsheets/crates/#clap, /glossary/#command-line-argument, /cheatsheets/how-do-i/#arguments]
'how do I reverse a string': [/cheatsheets/how-do-i/#reverse-string]
'does rust have classes and inheritance': [/cheatsheets/how-do-i/#inherit]
'How can I give a parameter a default value': [/cheatsheets/how-do-i/#default-arguments]
'how do I break out of a nested loop': [/cheatsheets/operators/#label]
'expected struct String, found &str': [/cheatsheets/errors/#e0308]
'How do I swap two elements in a vector': [/cheatsheets/how-do-i/#reverse-vector]
'how to ignore the unused variable warning': [/cheatsheets/how-do-i/#unused-warning]
'How do I use a function from another file': [/cheatsheets/how-do-i/#split-files]
'how do I make a string lowercase': [/cheatsheets/how-do-i/#replace]
'when should I use Box': [/glossary/#box, /cheatsheets/ownership/#box]
'How do I join a vec of strings with commas':
  [/cheatsheets/how-do-i/#print-vector, /cheatsheets/how-do-i/#concatenate]
'how to measure how long my code takes': [/cheatsheets/how-do-i/#time]
"what does 'static mean":
  [/glossary/#static-lifetime, /cheatsheets/keywords/#static-lifetime, /rust/lifetimes/#static]
'How do I run two async functions at the same time': [/cheatsheets/how-do-i/#await-several]
'how do I compare two structs for equality': [/cheatsheets/how-do-i/#compare-structs]
'How to count down from 10 to 1 in a for loop': [/cheatsheets/how-do-i/#count-down]
'how do I get the value out of an Option': [/cheatsheets/how-do-i/#option-value]
'the trait Display is not implemented for my type': [/cheatsheets/errors/#e0277]
'How do I add a library to my project': [/cheatsheets/how-do-i/#add-crate]
'how do I test that a function panics': [/cheatsheets/how-do-i/#test-failure]
'remove the newline from the end of input': [/cheatsheets/how-do-i/#trim]
'How do I store different types in one vector': [/cheatsheets/how-do-i/#mixed-list]
'how do I raise a number to a power': [/cheatsheets/how-do-i/#maths]
'what happens when an integer overflows':
  [/glossary/#integer-overflow, /cheatsheets/how-do-i/#overflow, /rust/types/#overflow]
'How do I check if a file exists': [/cheatsheets/how-do-i/#file-exists]
'how to delete items from a vec that match a condition':
  [/cheatsheets/how-do-i/#remove-while-looping]
'How do I define my own error type': [/cheatsheets/how-do-i/#own-error]
'how do I take a substring': [/cheatsheets/how-do-i/#substring]
'why is my rust program so slow': [/cheatsheets/how-do-i/#faster]
'How do I read an environment variable': [/cheatsheets/how-do-i/#arguments]
'how do I convert a char to a digit': [/cheatsheets/conversions/#char-and-digit]
'does not live long enough': [/cheatsheets/errors/#e0597]
'How do I iterate over two lists at once': [/cheatsheets/how-do-i/#zip]
'how do I add up all the numbers in an array': [/cheatsheets/how-do-i/#sum]
'what is the point of unwrap and when is it ok': [/glossary/#unwrap]
'How do I pass a function as an argument': [/cheatsheets/how-do-i/#pass-function]
'how to make a queue':
  [/cheatsheets/how-do-i/#queue, /cheatsheets/collections/#vec-deque, /glossary/#vecdeque]
'how can I pad a number with leading zeros': [/cheatsheets/how-do-i/#pad]
'How do I convert bytes to a string':
  [
    /cheatsheets/conversions/#vec-u8-to-string,
    /cheatsheets/how-do-i/#bytes-and-strings,
    /cheatsheets/conversions/#byte-slice-to-str,
  ]
'how do I exit the program with an error code':
  [/rust/application-errors/#exit-codes, /cheatsheets/how-do-i/#exit]
'is there a ternary operator': [/cheatsheets/how-do-i/#ternary]
"How do I update a value in a hashmap if it's already there":
  [/cheatsheets/how-do-i/#update-map, /cheatsheets/collections/#entry]
'how do I make a linked list or a tree': [/cheatsheets/how-do-i/#tree]
'iter or into_iter which one should I use': [/cheatsheets/confusing-pairs/#iter-vs-into-iter]
'How do I put a timeout on a future':
  [
    /cheatsheets/how-do-i/#timeout,
    /cheatsheets/crates/#tokio-timeout,
    /rust/using-async/#timeouts-and-cancellation,
  ]
'how do I write a string that spans several lines': [/cheatsheets/how-do-i/#multiline]
"can't sort a vec of f64": [/cheatsheets/how-do-i/#sort-floats]
'How do I write a constructor': [/cheatsheets/how-do-i/#constructor]
'how do I replace part of a string': [/cheatsheets/how-do-i/#replace]
'cannot move out of borrowed content': [/cheatsheets/errors/#e0507]
'How do I list all the files in a folder': [/cheatsheets/how-do-i/#list-folder]
'how to convert an enum to a string': [/cheatsheets/how-do-i/#enum-and-string]
'how do I check if a vector contains a value': [/cheatsheets/how-do-i/#find]
'How do I match on a string': [/cheatsheets/how-do-i/#compare-strings]
'what does impl mean': [/glossary/#impl-block, /cheatsheets/keywords/#impl]
'how do I cast i32 to usize': [/cheatsheets/how-do-i/#cast]
'How do I send messages from one thread to another': [/cheatsheets/how-do-i/#channel]
'how to print without a new line': [/cheatsheets/how-do-i/#no-newline]
'How do I split a vec into chunks of three': [/cheatsheets/how-do-i/#neighbours]
'how do I check whether text matches a regular expression': [/cheatsheets/how-do-i/#regex]
'what are lifetimes for': [/glossary/#lifetime, /rust/lifetimes/]
'How do I copy a vector': [/cheatsheets/how-do-i/#copy-struct]
'how do I make the plus operator work for my struct': [/cheatsheets/how-do-i/#operator]
'How do I turn an Option into a Result': [/cheatsheets/option-result/#ok-or]
'how do I flatten a vec of vecs': [/cheatsheets/how-do-i/#flatten]
'How do I document my functions': [/cheatsheets/how-do-i/#comments]
'how do I keep a map sorted by key':
  [
    /cheatsheets/collections/#btree-map,
    /rust/maps/#btreemap-keeps-its-keys-in-order,
    /glossary/#btreemap,
  ]
'How do I save data in a nucleus': [/cheatsheets/nucleus/#storage-put, /glossary/#storage]
'how do I run something every minute in a nucleus':
  [/cheatsheets/nucleus/#interval, /nucleus/intervals/, /glossary/#interval]
'How do I stop at the first error when collecting results': [/cheatsheets/option-result/#collect]
