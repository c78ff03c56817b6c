"""Rules that have one home stay there."""

import re
import tomllib
from pathlib import Path

from django.apps import apps

ROOT = Path(__file__).parent.parent
SOURCE = [
    file for top in ("core", "dispatch", "qa", "sextant") for file in ROOT.glob(f"{top}/**/*.py")
]
TEMPLATES = sorted(ROOT.glob("templates/**/*.html"))


def files_with(pattern, files):
    found = (file for file in files if re.search(pattern, file.read_text(), re.MULTILINE))
    return {file.relative_to(ROOT).as_posix() for file in found}


def test_only_the_wiring_connects_signals():
    assert files_with(r"\.(connect|runs)\(|@receiver", SOURCE) == {
        "core/events.py",
        "sextant/wiring.py",
    }


def test_every_event_is_wired():
    declared = {
        name
        for file in SOURCE
        for name in re.findall(
            r"^@(?:event|question)\(.*\ndef (\w+)", file.read_text(), re.MULTILINE
        )
    }
    assert declared == set(re.findall(r"(\w+)\.runs\(", (ROOT / "sextant/wiring.py").read_text()))


def test_only_the_blind_scoring_rule_asks_what_a_viewer_is_scoring():
    assert files_with(r"(viewer|member|dispatcher|manager|by)\.blind_reviews\.open\(", SOURCE) == {
        "qa/reviews/blindness.py"
    }


def test_no_template_loads_or_includes_one_of_an_upper_app():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text())
    layers = settings["tool"]["importlinter"]["contracts"][0]["layers"]
    height = {
        name.rpartition(".")[2]: -index
        for index, layer in enumerate(layers)
        for name in layer.split(" | ")
    }
    reaching = [
        (file.name, used)
        for file in TEMPLATES
        for loads, included in re.findall(r'{% (?:load (.*?) %|include "(\w+)/)', file.read_text())
        for used in [*loads.split(), included]
        if used in height and height[used] > height.get(file.relative_to(ROOT).parts[1], 0)
    ]
    assert set(height) > {app.label for app in apps.get_app_configs() if app.name.startswith("qa.")}
    assert reaching == []


def test_no_line_of_a_template_is_over_160_characters():
    assert files_with(r"^.{161}", TEMPLATES) == set()


def test_no_punctuation_is_parted_from_its_word_by_a_line_break():
    assert files_with(r"^ +[,.:;)\N{EN DASH}]", TEMPLATES) == set()


def test_no_typed_text_begins_with_the_line_break_of_its_template():
    assert files_with(r'class="[^"]*\btyped\b[^>]*>$', TEMPLATES) == set()
