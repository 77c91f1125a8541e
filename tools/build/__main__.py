"""Derive exercises from solutions, then run every text file into its notebook."""

import argparse
from pathlib import Path

from tools.build import notebooks, reproduces
from tools.build.exercises import blanked
from tools.build.links import with_launch_links


def build(root: Path, only: str = "") -> list[Path]:
    """Rebuild the files whose names contain `only`; return those that changed."""
    changed = []

    def write(path: Path, text: str) -> None:
        if not path.exists() or path.read_text(encoding="utf-8") != text:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8", newline="\n")
            changed.append(path)

    for source in notebooks.sources(root):
        if source.parent.name == "solutions" and only in source.name:
            exercises = notebooks.as_text(blanked(notebooks.read(source)))
            write(root / "exercises" / source.name, exercises)
    for source in notebooks.sources(root):
        if only in source.name and notebooks.lacks_data(source):
            print(f"{source.name} was left alone. Run `epicourse data` to rebuild it.")
        elif only in source.name:
            write(source.with_suffix(".ipynb"), notebooks.executed(source))
    if (root / "README.md").exists():
        write(root / "README.md", with_launch_links(root))
    if (root / "docs").is_dir() and not only:
        write(root / reproduces.PAGE, reproduces.page(root))
    return changed


def main() -> None:
    parser = argparse.ArgumentParser(prog="python run.py build", description=__doc__)
    parser.add_argument("name", nargs="?", default="", help="such as 01 or index")
    name = parser.parse_args().name
    names = sorted({source.stem for source in notebooks.sources()})
    if not any(name in f"{known}.py" for known in names):
        parser.error(f"no notebook's name contains {name!r}. Try one of {names}.")
    changed = build(notebooks.ROOT, name)
    for path in changed:
        print(f"wrote {path.relative_to(notebooks.ROOT).as_posix()}")
    if not changed:
        print("No notebook changed.")


if __name__ == "__main__":
    main()
