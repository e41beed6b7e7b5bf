"""Builds the wheel (PEP 517). It is our own because any other backend is a download, and pip must work offline."""

import base64
import hashlib
import subprocess
import sysconfig
import tempfile
import tomllib
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent.parent


class UnsupportedOperation(Exception):
    """PEP 517's way to say that there is no source distribution."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("The source is the whole repository. Build a wheel: pip wheel bindings/python")


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    project = tomllib.loads((HERE / "pyproject.toml").read_text())["project"]
    release = f"{project['name']}-{project['version']}"
    tag = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
    metadata = [
        "Metadata-Version: 2.1",
        f"Name: {project['name']}",
        f"Version: {project['version']}",
        f"Summary: {project['description']}",
        f"License: {project['license']}",
        f"Requires-Python: {project['requires-python']}",
        *(f"Requires-Dist: {dependency}" for dependency in project["dependencies"]),
    ]
    with tempfile.TemporaryDirectory() as native:
        subprocess.run(["sh", HERE.parent / "native" / "build", native], check=True)
        paths = sorted([*(HERE / "src" / "untruncate").glob("*py*"), *Path(native).iterdir()])
        files = {f"untruncate/{path.name}": path.read_bytes() for path in paths if path.is_file()}

    info = f"{release}.dist-info"
    files[f"{info}/LICENSE"] = (HERE.parent.parent / "LICENSE").read_bytes()
    files[f"{info}/METADATA"] = lines(*metadata)
    files[f"{info}/WHEEL"] = lines("Wheel-Version: 1.0", "Generator: in-tree", "Root-Is-Purelib: false", f"Tag: {tag}")
    files[f"{info}/RECORD"] = lines(*(record(name, content) for name, content in files.items()), f"{info}/RECORD,,")
    with zipfile.ZipFile(Path(wheel_directory, f"{release}-{tag}.whl"), "w", zipfile.ZIP_DEFLATED) as wheel:
        for name, content in files.items():
            wheel.writestr(name, content)
    return f"{release}-{tag}.whl"


def lines(*texts: str) -> bytes:
    return "".join(f"{text}\n" for text in texts).encode()


def record(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}"
