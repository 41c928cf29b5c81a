"""Compiles keys with pdflatex and renders them with cmark-gfm: `make check-latex [ONLY=word]`.

What was made is left in build/latex/, to be looked at.
"""

import html
import os
import random
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from peers.programs import RATLP, Command, Failure, expect_equal, run

SAMPLE = os.environ["SAMPLE"]
FOLDER = Path(RATLP).parent / "latex"
MOST_OVERFULL_POINTS = 2.0
TYPEABLE_NAMES = ["a_b&c%d#e$f", "{g}\\input", "h^i~j", "<b>k|l</b>", "*m*_n_", "[o](p)", "$q$",
                  "`r``", "--s''", '"t"', "!`u", "@v:w:", "&amp;", "1.", "-"]
OTHER_NAMES = ["two words", "café", "żółć_ąþ", "αβ", "λ12", "Ωmega", "变量", "цена", "🙂", "W" * 90,
               "x" + "1" * 90]
TAGS = {"h1", "h2", "h3", "p", "ul", "li", "table", "thead", "tbody", "tr", "th", "td", "pre",
        "code", "strong", "span"}


def compile_latex(name: str, source: str) -> list[str]:
    """The text of each page."""
    path = FOLDER / f"{name}.tex"
    path.write_text(source)
    done = subprocess.run(["pdflatex", "-interaction=batchmode", "-halt-on-error",
                           "-no-shell-escape", path.name],
                          cwd=FOLDER, capture_output=True, timeout=120, check=False)
    log = path.with_suffix(".log").read_text(errors="replace")
    faults = re.findall(r"^(?:!|Missing character).*", log, re.MULTILINE)
    faults += [box[0] for box in re.finditer(r"Overfull \\[hv]box \(([\d.]+)pt.*", log)
               if float(box[1]) > MOST_OVERFULL_POINTS]
    if faults or done.returncode:
        raise Failure(f"{path}: {faults[:3]}")
    pages = run(["pdftotext", "-layout", path.with_suffix(".pdf"), "-"]).split("\f")
    for page in pages:
        if re.search(r"^ *((Tableau|Dictionary|Basis) \d+.*|Verified .*:)\s+\d+\s*\Z", page, re.MULTILINE):
            raise Failure(f"{path}: a page ends with the title of what follows")
    return pages


def formulas(text: str) -> list[str]:
    return ["".join(found.split()) for found in re.findall(r"\$\$[^$]+\$\$|\$[^$\n]+\$", text)]


def render_markdown(name: str, source: str, has_tex: bool) -> str:
    """The text of the page. GitHub looks for formulas after Markdown has been read, and Jupyter
    before, so they agree only if reading leaves the formulas as they were."""
    path = FOLDER / f"{name}.md"
    path.write_text(source)
    page = run(["cmark-gfm", "--unsafe", "-e", "table", "-e", "strikethrough", path])
    expect_equal("the set of stray tags", set(re.findall(r"<(\w+)", page)) - TAGS, set())
    expect_equal("the number of table rows", page.count("<tr>"),
                 len(re.findall(r"^\| (?!:?--?:? )", source, re.MULTILINE)))
    text = html.unescape(re.sub(r"<[^>]*>", "", page))
    if has_tex:
        expect_equal("the list of formulas", formulas(text), formulas(source))
        for found in re.finditer(r"\$[^$\n]+\$", source):
            if not re.fullmatch(r"[ (\n]\$\S(.*\S)?\$\W", f"\n{source}"[found.start():found.end() + 2]):
                raise Failure(f"{path}: GitHub would not see {found[0]}")
    return text


def check_reports(name: str, commands: list[Command]) -> None:
    """The documents' bodies are joined, so that pdflatex starts only once."""
    keys = [run([RATLP, *command, "--format", "latex"]) for command in commands]
    preamble = max((key.split("\\begin{document}")[0] for key in keys), key=len)
    bodies = [key.split("\\begin{document}")[1].split("\\end{document}")[0] for key in keys]
    compile_latex(name, preamble + "\\begin{document}" + "\\clearpage".join(bodies) + "\\end{document}")
    for command in commands:
        source = run([RATLP, *command, "--format", "markdown"])
        render_markdown(name, source, has_tex="```" not in source)


def styles() -> list[str]:
    refusal = subprocess.run([RATLP, "solve", "--style", "?"], capture_output=True, text=True,
                             check=False).stderr
    listed = re.search(r"takes (.*), not", refusal)
    if not listed:
        raise Failure(f"no styles in {refusal!r}")
    return re.split(r", | or ", listed[1])


def dense_problem(name: str, variables: int, rows: int, digits: int = 1) -> Path:
    draw = random.Random(variables)

    def combination() -> str:
        return " + ".join(f"{draw.randrange(1, 10**digits)} x{j + 1}" for j in range(variables))

    path = FOLDER / f"{name}.lp"
    path.write_text(f"max {combination()}\nsubject to\n" + "".join(
        f"{combination()} <= {draw.randrange(50, 99)}\n" for _ in range(rows)))
    return path


def check_fragments() -> None:
    """Two of them, in a document with only the packages that they name."""
    parts = [run([RATLP, "solve", problem, "--steps", "--format", "latex", "--fragment"])
             for problem in ("problems/furniture.lp", dense_problem("fragment", 12, 25))]
    packages = parts[0].splitlines()[0].split(": ")[1]
    compile_latex("fragments", f"\\documentclass{{article}}{packages}\\begin{{document}}\n"
                  f"Before.{''.join(parts)}After.\\end{{document}}")


def check_long_table() -> None:
    key = run([RATLP, "solve", dense_problem("long-table", 100, 2), "--format", "latex"])
    pages = [page for page in compile_latex("long-table", key) if re.search(r"^ *x\d+  ", page, re.M)]
    if len(pages) < 2 or not all("reduced cost" in page for page in pages):
        raise Failure("the table's heading is not on each of its pages")


def check_names() -> None:
    names = TYPEABLE_NAMES + OTHER_NAMES
    compile_latex("names", run([SAMPLE, "latex", *names]))
    text = render_markdown("names", run([SAMPLE, "markdown", *names]), has_tex=False)
    for name in names:
        for place in (f"About {name}\n{name}\n{name} as words, {name} as code",
                      f"Caption for {name}\n\n\n\n{name}\n"):
            if place not in text:
                raise Failure(f"Markdown has changed {place!r}")


def check_names_in_a_key() -> None:
    path = FOLDER / "named.lp"
    path.write_text("Maximize\n obj: 3 a_b&c + 2 d%e#f + g$h\nSubject To\n"
                    " r{1}: a_b&c + d%e#f + g$h <= 4\n r|~2: a_b&c + 3 d%e#f = 6\nEnd\n")
    check_reports("named", [["solve", path, "--steps", "--style", style] for style in styles()])


def check_every_character() -> None:
    codes = [*range(1, 0x500), *range(0x2010, 0x2030), 0x20AC]
    names = ["".join(map(chr, codes[k:k + 60])) for k in range(0, len(codes), 60)]
    compile_latex("characters", run([SAMPLE, "latex", *names]))


def check_model() -> None:
    names = ["x12", "carbs", "y2_le", "x(1,2)", "two words", "μ1'"]
    compile_latex("model", run([SAMPLE, "latex", *names]))
    render_markdown("model", run([SAMPLE, "markdown", *names]), has_tex=True)


def checks() -> Iterator[tuple[str, Callable[[], None]]]:
    def keys(name: str, problems: list[Path], *options: str) -> tuple[str, Callable[[], None]]:
        return name, lambda: check_reports(name, [["solve", p, "--steps", *options] for p in problems])

    samples = sorted(Path("problems").glob("*.lp"))
    large = [dense_problem("twelve", 12, 8), dense_problem("wide", 40, 3),
             dense_problem("tall", 4, 40), dense_problem("digits", 3, 3, digits=40)]
    for style in styles():
        yield keys(f"samples-{style}", samples, "--style", style)
    for style in ("dictionary", "cj-zj", "matrix"):
        yield keys(f"large-{style}", large, "--style", style)
    for numbers in ("mixed", "decimal"):
        yield keys(numbers, [Path("problems/mixed-signs.lp"), large[0]], "--numbers", numbers)
    yield keys("self-dual", samples, "--method", "self-dual")
    yield keys("show-dual", [*samples, large[0]], "--show-dual")
    yield keys("big-m", samples, "--phase1", "big-m", "--style", "cj-zj")
    yield "fragments", check_fragments
    yield "long-table", check_long_table
    yield "model", check_model
    yield "names", check_names
    yield "named", check_names_in_a_key
    yield "characters", check_every_character


def main() -> int:
    FOLDER.mkdir(exist_ok=True)
    passed = failed = 0
    for title, check in checks():
        if sys.argv[1:] and not any(word in title for word in sys.argv[1:]):
            continue
        try:
            check()
            passed += 1
        except Failure as failure:
            print(f"FAILED {title}: {str(failure)[:600]}")
            failed += 1
    print(f"{passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


sys.exit(main())
