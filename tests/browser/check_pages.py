"""Reads, steps through and prints HTML pages in headless Chromium: `make check-html`."""

import base64
import os
import re
import tempfile
import unittest
from pathlib import Path

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement

from browser import chromium
from peers.programs import RATLP, run

SAMPLE = os.environ["SAMPLE"]


def key(problem: str | Path, *options: str) -> str:
    return run([RATLP, "solve", problem, "--steps", "--format", "html", *options])


class Pages(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.driver = chromium.start()
        cls.addClassCleanup(cls.driver.quit)

    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))
        chromium.set_window(self.driver, 1280, 1400)

    def tearDown(self) -> None:
        # A script's error, or anything that the page's policy blocked, would be logged.
        self.assertEqual(self.driver.get_log("browser"), [])

    def open(self, markup: str) -> None:
        page = self.scratch / "page.html"
        page.write_text(markup, encoding="utf-8")
        self.driver.get(page.as_uri())

    def visible(self, selector: str) -> list[WebElement]:
        return self.driver.execute_script(
            "return [...document.querySelectorAll(arguments[0])]"
            ".filter(e => e.getBoundingClientRect().width > 0)", selector)

    def texts(self, selector: str) -> list[str]:
        return [found.get_attribute("textContent") for found in self.visible(selector)]

    def steps(self) -> list[int]:
        return [int(step.get_attribute("data-step")) for step in self.visible(".step")]

    def click(self, label: str, index: int = 0) -> None:
        self.driver.find_elements(By.XPATH, f"//button[contains(., '{label}')]")[index].click()

    def press(self, *keys: str) -> None:
        ActionChains(self.driver).send_keys(*keys).perform()

    def printed(self) -> list[str]:
        """The text of each page of A4."""
        paper = self.scratch / "page.pdf"
        pdf = self.driver.execute_cdp_cmd("Page.printToPDF", {"paperWidth": 8.27, "paperHeight": 11.7})
        paper.write_bytes(base64.b64decode(pdf["data"]))
        return run(["pdftotext", "-layout", paper, "-"]).split("\f")

    def test_buttons_move_one_run_and_stop_at_its_ends(self) -> None:
        self.open(run([SAMPLE]))
        for label, expected in (("Back", 1), ("Next", 2), ("Next", 3), ("Next", 3), ("Back", 2)):
            self.click(label)
            self.assertEqual(self.steps(), [expected, 4])
        self.click("Show all")
        self.assertEqual(self.steps(), [1, 2, 3, 4])
        self.click("Show all")
        self.assertEqual(self.steps(), [2, 4])

    def test_arrow_keys_move_the_run_with_the_focus(self) -> None:
        self.open(run([SAMPLE]))
        self.click("Back", 1)
        self.press(Keys.RIGHT)
        self.assertEqual(self.steps(), [1, 5])
        self.click("Back", 0)
        self.press(Keys.RIGHT, Keys.RIGHT, Keys.LEFT)
        self.assertEqual(self.steps(), [2, 5])

    def test_arrow_keys_need_no_click_first(self) -> None:
        self.open(key("problems/dual-start.lp"))
        self.press(Keys.RIGHT)
        self.assertEqual(self.texts("h3"), ["Dictionary 2"])

    def test_the_figure_stands_beside_the_step_and_follows_it(self) -> None:
        self.open(run([SAMPLE]))
        step, picture = self.visible(".step")[0].rect, self.visible(".picture")[0].rect
        self.assertGreaterEqual(picture["x"], step["x"] + step["width"])
        self.click("Next")
        self.assertEqual(self.texts("svg text"), ["from 1", "from 2", "at 2", "from 4", "at 4"])
        self.click("Show all", 1)
        self.assertEqual(self.texts("svg text")[3:], ["from 4", "from 5"])

    def test_pointing_or_focusing_lights_the_twin_in_that_step_alone(self) -> None:
        self.open(run([SAMPLE]))
        cells = self.visible("[data-step='1'] td")
        ActionChains(self.driver).move_to_element(cells[0]).perform()
        self.assertEqual(self.visible(".lit"), [cells[0], cells[11]])
        self.assertNotEqual(*(cell.value_of_css_property("background-color") for cell in cells[10:]))
        ActionChains(self.driver).move_to_element(self.visible("h1")[0]).perform()
        self.assertEqual(self.visible(".lit"), [])
        self.click("Show all")
        self.press(Keys.TAB, Keys.TAB)
        self.assertEqual(self.visible(".lit"), [cells[1], cells[10]])

    def test_a_dual_dictionary_lights_the_transposed_cell(self) -> None:
        self.open(key("problems/dual-start.lp", "--show-dual"))
        (constant,) = (cell for cell in self.visible(".step td") if cell.text == "−7")
        ActionChains(self.driver).move_to_element(constant).perform()
        self.assertEqual(["".join(text.split()) for text in self.texts(".lit")], ["−7", "7y3"])

    def test_without_javascript_everything_shows(self) -> None:
        switch = "Emulation.setScriptExecutionDisabled"
        self.driver.execute_cdp_cmd(switch, {"value": True})
        self.open(run([SAMPLE]))
        self.driver.execute_cdp_cmd(switch, {"value": False})
        self.assertEqual(self.steps(), [1, 2, 3, 4, 5])
        self.assertEqual(self.texts("svg text"), [f"from {step}" for step in range(1, 6)])
        self.assertEqual(self.visible("button"), [])

    def test_paper_gets_all_steps_the_still_picture_and_a_wide_tableau_whole(self) -> None:
        self.open(run([SAMPLE]))
        self.click("Next")
        text = "".join(self.printed())
        self.assertEqual(re.findall(r"Tableau (\d)", text), list("12345"))
        self.assertEqual(re.findall(r"\b(?:at \d|Next|Show all)", text), [])
        self.assertIn("657", text)  # the last cell: (100 × 47 − 101)/7

    def test_no_dictionary_is_split_between_pages(self) -> None:
        self.open(key("problems/klee-minty.lp"))
        pages = self.printed()
        self.assertGreater(len(pages), 2)
        for page in pages:
            for step in re.split(r"Dictionary \d+", page)[1:]:
                self.assertRegex(step, "enters|optimal")

    def test_on_paper_a_row_with_fractions_keeps_one_baseline(self) -> None:
        self.open(key("problems/diet.lp"))
        self.printed()
        words = run(["pdftotext", "-bbox", self.scratch / "page.pdf", "-"])
        # The last dictionary's objective row is ζ = −23 − 1/4 carbs − 5/2 x2 − protein.
        constant, *_ = re.findall(r'yMax="([\d.]+)">−23<', words)
        names = re.findall(r'yMax="([\d.]+)">carbs<', words.partition(">−23<")[2])
        self.assertLess(min(abs(float(name) - float(constant)) for name in names), 1)

    def test_on_a_phone_only_wide_grids_scroll_sideways(self) -> None:
        chromium.set_window(self.driver, 360, 700)
        spare = "return arguments[0].scrollWidth - arguments[0].clientWidth"
        for markup in (key("problems/diet.lp"), run([SAMPLE])):
            self.open(markup)
            self.assertEqual(self.driver.execute_script(spare, self.visible("html")[0]), 0)
        self.assertGreater(self.driver.execute_script(spare, self.visible(".tableau")[-1]), 0)

    def test_names_stay_text(self) -> None:
        problem = self.scratch / "names.mps"
        names = ["<b>x</b>", "a&amp;b", "\"q'_%#$"]
        columns = "".join(f" {name} cost -1 limit 1\n" for name in names)
        problem.write_text(f"NAME\nROWS\n N cost\n L limit\nCOLUMNS\n{columns}RHS\n r limit 1\nENDATA\n")
        self.open(key(problem))
        self.assertLessEqual(set(names), set(self.texts(".listing td")))
        self.open(run([SAMPLE]))
        self.assertEqual(self.driver.title, "Key for <i>&amp;")

    def test_fragments_work_together_and_leave_their_host_alone(self) -> None:
        fragment = run([SAMPLE, "fragment"])
        self.open(f"<!DOCTYPE html><meta charset=utf-8><input><table><td>host</table>{fragment * 2}")
        self.assertEqual(len(self.visible(".controls")), 4)
        self.assertEqual(self.visible("td")[0].value_of_css_property("text-align"), "start")
        self.visible("input")[0].send_keys(Keys.RIGHT)
        self.click("Next", 2)
        self.press(Keys.RIGHT)
        self.assertEqual(self.steps(), [1, 4, 3, 4])


unittest.main()
