"""This plugin turns a skip into a failure where nothing may be left untested."""

import os

import pytest


def pytest_addoption(parser):
    parser.addoption(
        "--no-skips",
        action="store_true",
        help="count a skipped test as a failure, unless it needs ../shared and there is none",
    )


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    return _judged((yield), collector.config)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    return _judged((yield), item.config)


def _judged(report, config):
    if report.skipped and not _may_skip(str(report.longrepr), config):
        report.outcome, report.longrepr = "failed", f"Not allowed to skip: {report.longrepr}"
    return report


def _may_skip(reason, config):
    is_strict = config.getoption("--no-skips")
    if "../shared" not in reason:
        return not is_strict
    # That folder is no part of the repository. CI has it, and a contributor may not.
    has_shared = (config.rootpath.parent / "shared").is_dir()
    return os.environ.get("CI") != "true" and not (is_strict and has_shared)
