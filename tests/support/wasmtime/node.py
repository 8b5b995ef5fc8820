"""Loads a module as a node does, makes calls, and prints what came of them as JSON.

Usage: node.py FILE.wasm EXPORT=HEX...
"""

import json
import sys

from wasmtime import Engine, FuncType, Linker, Module, Store, Trap, ValType

I32, I64 = ValType.i32(), ValType.i64()
store = Store(Engine())
stored, used, log = {}, [], []


def read(address, length):
    return bytes(memory.read(store, address, address + length))


def put(key, key_length, value, value_length, reply):
    stored[read(key, key_length)] = read(value, value_length)
    memory.write(store, b"\0", reply)
    return 0


def get(key, key_length, reply, _offset):
    value = stored.get(read(key, key_length))
    memory.write(store, b"\0\0" if value is None else bytes([0, 1, len(value) << 2]) + value, reply)
    return 0


# Every function of a node: its number of parameters, its results, and what it does here.
IMPORTS = {
    "storage_put": (5, [I32], put),
    "storage_del": (3, [I32], None),
    "storage_del_range": (5, [I32], None),
    "storage_get": (4, [I32], get),
    "storage_get_prefix": (5, [I32], None),
    "storage_get_range": (6, [I32], None),
    "timer_set_delay": (5, [I32], None),
    "now_timestamp": (0, [I64], None),
    "http_request": (3, [I32], None),
    "stdout_print": (2, [], lambda address, length: log.append(read(address, length)[1:].decode())),
    "stderr_print": (2, [], None),
    "get_nucleus_id": (1, [], None),
    "tss_get_public_key_host_fn": (4, [I32], None),
    "tss_sign_host_fn": (6, [I32], None),
}


def serving(name, serve):
    def function(*arguments):
        used.append(name)
        return serve(*arguments)

    return function


linker = Linker(store.engine)
for name, (count, results, serve) in IMPORTS.items():
    linker.define_func("env", name, FuncType([I32] * count, results), serving(name, serve))
exports = linker.instantiate(store, Module.from_file(store.engine, sys.argv[1])).exports(store)
memory = exports["memory"]
arguments_at = memory.grow(store, 1024) * 65536


def call(name, payload):
    if payload:
        memory.write(store, payload, arguments_at)
    arguments = [] if name == "__nucleus_abi" else [arguments_at, len(payload)]
    try:
        result = exports[name](store, *arguments)
    except Trap:
        return "trap"
    return read(result + 4, int.from_bytes(read(result, 4), "little")).hex()


calls = [argument.split("=") for argument in sys.argv[2:]]
results = [call(name, bytes.fromhex(payload)) for name, payload in calls]
print(json.dumps({"results": results, "used": used, "log": log}))
