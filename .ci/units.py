"""Runs a slow check over all sources, a folder at a time, and remembers which have passed.

Nearly all of a compiler's time goes into Qt's headers, so the files of a folder are checked as one unit. Where they
cannot be, as when two have a private helper of one name, those that the errors name make a unit of their own.

A file is passed over when it, the project headers it reaches, its flags and the check's settings are all as they were
at a clean run. The record is in the user's cache folder, so clones share it.
"""
import collections
import concurrent.futures
import functools
import hashlib
import json
import os
import pathlib
import re
import shlex
import subprocess
import tempfile

ROOT = pathlib.Path(__file__).resolve().parent.parent
FOLDERS = ("app", "editor", "model", "tests", "viewport")
CACHE = pathlib.Path(os.environ.get("XDG_CACHE_HOME") or pathlib.Path.home() / ".cache") / "rigsmith-lint"


def all_files():
    return sorted(p for folder in FOLDERS for p in (ROOT / folder).rglob("*") if p.suffix in (".cpp", ".h"))


@functools.cache
def direct_includes(path):
    names = re.findall(r'^#include "(.+\.h)"', path.read_text(encoding="utf-8"), re.MULTILINE)
    return [ROOT / name for name in names]


def reached_files(source):
    reached, pending = set(), [source]
    while pending:
        path = pending.pop()
        if path not in reached:
            reached.add(path)
            pending += direct_includes(path)
    return sorted(reached)


def portable_flags(command):
    """The include paths, macros and language of a compile command, and the header that it precompiles."""
    words = iter(shlex.split(command))
    flags = []
    for word in words:
        if word in ("-isystem", "-include"):
            flags.append(word + next(words))
        elif word.startswith(("-I", "-D", "-std=", "-fPIC")):
            flags.append(word)
    return tuple(flags)


class Check:
    """`command_for(unit, flags)` gives the command line. `settings` are the bytes of all else that decides its result,
    and `clash` is a pattern for the lines that may come from checking files together, with the file as its group."""

    def __init__(self, command_for, settings, clash):
        self.command_for = command_for
        self.settings = settings
        self.clash = re.compile(clash, re.MULTILINE)

    def stamp_of(self, source, flags):
        digest = hashlib.sha256(self.settings + " ".join(flags).replace(str(ROOT), "").encode())
        for path in reached_files(source):
            digest.update(path.read_bytes())
        return CACHE / digest.hexdigest()

    def findings_in(self, stamps, flags):
        """Checks the sources that are the keys of `stamps`, and records a clean run."""
        with tempfile.NamedTemporaryFile("w", suffix=".cpp", encoding="utf-8") as unit:
            unit.writelines(f'#include "{source}" // NOLINT(bugprone-suspicious-include)\n' for source in stamps)
            unit.flush()
            command = self.command_for(unit.name, flags)
            run = subprocess.run(command, capture_output=True, text=True, check=False)
        if run.returncode == 0:
            for stamp in stamps.values():
                stamp.touch()
            return ""
        output = run.stdout + run.stderr
        named = {pathlib.Path(name) for name in self.clash.findall(output)}
        if len(stamps) == 1 or not named:
            return run.stdout or run.stderr or f"{command[0]} ended with {run.returncode}\n"
        apart = named & stamps.keys()
        if len(apart) in (0, len(stamps)):
            apart = set(list(stamps)[::2])
        return "".join(self.findings_in({s: stamps[s] for s in stamps if (s in apart) == side}, flags)
                       for side in (False, True))

    def run(self, name):
        """Prints the findings, and returns whether there were none."""
        database = json.loads((ROOT / "build/compile_commands.json").read_text(encoding="utf-8"))
        commands = {pathlib.Path(entry["file"]).resolve(): entry["command"] for entry in database}
        sources = [path for path in all_files() if path.suffix == ".cpp"]
        CACHE.mkdir(parents=True, exist_ok=True)

        failures = 0
        units = collections.defaultdict(dict)
        for source in sources:
            if source not in commands:
                print(f"{source}: no target builds this file")
                failures += 1
                continue
            flags = portable_flags(commands[source])
            if not (stamp := self.stamp_of(source, flags)).exists():
                units[source.parent, flags][source] = stamp

        largest_first = sorted(units.items(), key=lambda unit: -len(unit[1]))
        with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
            for findings in pool.map(lambda unit: self.findings_in(unit[1], unit[0][1]), largest_first):
                print(findings, end="", flush=True)
                failures += bool(findings)
        checked = sum(map(len, units.values()))
        print(f"{name} checked {checked} of {len(sources)} sources and {'has findings' if failures else 'found nothing'}")
        return not failures
