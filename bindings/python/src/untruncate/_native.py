"""Calls the native library. The layouts and the constants are those of untruncate.h."""

import ctypes
import functools
import struct
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from . import _errors
from ._arrays import doubles

NUMBER, COUNT, VECTOR, MATRIX, MATRIX_BY_COLUMNS, FLAGS, TEXT, WARNING = range(8)
ERRORS = (
    None, _errors.InvalidInputError, _errors.OutsideDomainError, _errors.NoNormalLawError, _errors.ConvergenceError,
    _errors.LibraryError,
)
BUFFER_TOO_SMALL = 6
VALUE = struct.Struct("48sidPNN")
HEADER = struct.Struct("NPPN")
FirstBuffer = ctypes.c_char * 2048

library = ctypes.CDLL(str(Path(__file__).with_name("libuntruncate.so")))
functions = {
    name: library[f"untruncate_{name}"] for name in ("truncate", "reconstruct", "fit", "probability", "measure")
}
for function in functions.values():
    function.argtypes = ctypes.c_char_p, ctypes.c_size_t, ctypes.c_void_p, ctypes.c_size_t
library.untruncate_collect.argtypes = ctypes.c_void_p, ctypes.c_size_t


def call(
    function: str, arguments: dict[str, object], names: tuple[str, ...] | None = None, stacklevel: int = 3
) -> dict[str, Any]:
    """The named results. None is an argument left out, and ``names`` are those of a table's columns."""
    alive: list[object] = []
    values = [pack(name, argument, alive) for name, argument in arguments.items() if argument is not None]
    for column in names or ():
        values.append(pack("names", column, alive))
    buffer = FirstBuffer()
    status = functions[function](b"".join(values), len(values), buffer, len(buffer))
    if status == BUFFER_TOO_SMALL:
        buffer = ctypes.create_string_buffer(HEADER.unpack_from(buffer)[0])
        status = library.untruncate_collect(buffer, len(buffer))

    results, notes = unpack(buffer)
    for note in notes:
        warnings.warn(note, stacklevel=stacklevel)
    if kind := ERRORS[status]:
        error = kind(ctypes.string_at(HEADER.unpack_from(buffer)[1]).decode(errors="replace"))
        vars(error).update(results)
        raise error
    results["warnings"] = tuple(notes)
    return results


def pack(name: str, argument: object, alive: list[object]) -> bytes:
    """One untruncate_value. What it points to is added to ``alive``, which must outlast the call."""
    if isinstance(argument, float) or (isinstance(argument, int) and argument.bit_length() < 1024):
        return VALUE.pack(name.encode(), NUMBER, argument, 0, 0, 0)
    if isinstance(argument, str):
        alive.append(text := ctypes.create_string_buffer(argument.encode(errors="replace")))
        return VALUE.pack(name.encode(), TEXT, 0, ctypes.addressof(text), 0, 0)

    array, epsilon = doubles(name, argument)
    if array.ndim > 2:
        raise _errors.InvalidInputError(f"{name} has {array.ndim} dimensions, and may have at most 2.")
    if not (array.flags.forc and array.flags.aligned):
        array = array.copy()
    alive.append(array)
    if array.ndim < 2:
        return VALUE.pack(name.encode(), VECTOR, epsilon, array.ctypes.data, array.size, 1)
    kind = MATRIX if array.flags.c_contiguous else MATRIX_BY_COLUMNS
    return VALUE.pack(name.encode(), kind, epsilon, array.ctypes.data, *array.shape)


def unpack(buffer: "ctypes.Array[ctypes.c_char]") -> tuple[dict[str, Any], list[_errors.UntruncateWarning]]:
    results: dict[str, Any] = {}
    notes = []
    start, memory = ctypes.addressof(buffer), memoryview(buffer)
    values = memory[HEADER.size:HEADER.size + HEADER.unpack_from(buffer)[3] * VALUE.size]
    for padded, kind, number, data, rows, columns in VALUE.iter_unpack(values):
        name, offset = unpadded(padded), data - start
        if kind <= COUNT:
            results[name] = int(number) if kind == COUNT else number
        elif kind == TEXT:
            results[name] = str(memory[offset:offset + rows], "utf-8")
        elif kind == WARNING:
            notes.append(_errors.UntruncateWarning(str(memory[offset:offset + rows], "utf-8"), name))
        else:
            shape = (rows, columns) if kind == MATRIX else (rows,)
            results[name] = np.ndarray(shape, bool if kind == FLAGS else float, memory, offset).copy()
    return results, notes


@functools.cache
def unpadded(name: bytes) -> str:
    return name.rstrip(b"\0").decode()
