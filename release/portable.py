"""Fails if a package holds anything that ties it to one platform. usage: python3 release/portable.py PACKAGE..."""
import json
import re
import struct
import sys
from collections.abc import Iterator
from zipfile import ZipFile

ELF_AND_MACH_O = (b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe")


def is_only_il(image: bytes) -> bool:
    """Whether a PE file is an assembly for any processor. The layout is that of ECMA-335, II.25."""
    header, = struct.unpack_from("<I", image, 0x3c)
    machine, sections, optional_size = struct.unpack_from("<HH12xH", image, header + 4)
    if machine != 0x14c:
        return False
    cli_header, = struct.unpack_from("<I", image, header + 24 + 208)
    for section in range(sections):
        address, size, offset = struct.unpack_from("<12xIII", image, header + 24 + optional_size + 40 * section)
        if address <= cli_header < address + size:
            flags, = struct.unpack_from("<16xI", image, cli_header - address + offset)
            return bool(flags & 0b11 == 0b01)  # IL only, and 32 bits not required
    return False


def ties(package: ZipFile) -> Iterator[str]:
    for name in package.namelist():
        content = package.read(name)
        if re.search(r"^tools/[^/]+/(?!any/)|(^|/)runtimes/", name):
            yield f"{name} lies in the folder of a platform"
        if content.startswith(ELF_AND_MACH_O) or content.startswith(b"MZ") and not is_only_il(content):
            yield f"{name} holds native code"
        if name.endswith(".deps.json") and "/" in json.loads(content)["runtimeTarget"]["name"]:
            yield f"{name} names a platform"


if __name__ == "__main__":
    found = [f"{path}: {tie}" for path in sys.argv[1:] for tie in ties(ZipFile(path))]
    sys.exit("\n".join(found) or None)
