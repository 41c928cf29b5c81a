"""Starts headless Chromium, with its own use of the network turned off."""

import os
import shutil
import sys

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

FLAGS = ("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage")


def find(program: str) -> str:
    return shutil.which(program) or sys.exit(f"{program} is missing: see docs/development.md")


def start() -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = find("chromium")
    for flag in FLAGS:
        options.add_argument(flag)
    if os.geteuid() == 0:  # Chromium's sandbox refuses to run as root.
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(find("chromedriver")), options=options)


def set_window(driver: webdriver.Chrome, width: int, height: int) -> None:
    driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                           {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})
