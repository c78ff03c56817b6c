"""A mark is read back as a person reads it: against the labelled grid lines."""

from datetime import date
from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.web.charts import axes
from core.web.charts.plot import Plot
from core.web.charts.rows import Rows

YEAR = [date(2026, month, 1) for month in range(1, 13)]


def shapes(chart, tag):
    return fromstring(chart.svg()).findall(f"{{*}}{tag}")


def points(shape):
    return [tuple(map(float, pair.split(","))) for pair in shape.get("points").split()]


def grid(chart):
    return [points(each)[0] for each in shapes(chart, "polyline") if each.get("class")]


def test_a_rate_lies_between_its_grid_lines_and_over_its_month():
    plot = Plot(axes.months(YEAR, 4), axes.rates(0.6), 240, 130)
    plot.dot((3, 0.875))

    labels = {each.text: each for each in shapes(plot, "text")}
    [dot], [_half, three_quarters, whole] = shapes(plot, "circle"), grid(plot)
    assert list(labels) == ["50%", "75%", "100%", "Jan '26", "Apr '26", "Jul '26", "Oct '26"]
    assert whole[1] < three_quarters[1]
    assert float(dot.get("cy")) == pytest.approx((three_quarters[1] + whole[1]) / 2, abs=0.1)
    assert dot.get("cx") == labels["Apr '26"].get("x")


def test_no_line_or_band_crosses_a_month_without_reviews():
    plot = Plot(axes.months(YEAR[:4], 4), axes.rates(0), 240, 130)
    plot.band({0: (0.5, 1), 1: (0.5, 1), 2: None, 3: (0, 0.5)})
    plot.line({0: 0.9, 1: 0.8, 2: None, 3: 0})

    lines = [each for each in shapes(plot, "polyline") if not each.get("class")]
    widths = [points(each)[1][0] - points(each)[0][0] for each in shapes(plot, "polygon")]
    assert [len(points(each)) for each in lines] == [2, 1]
    assert len(shapes(plot, "circle")) == 3
    assert widths[0] > widths[1] > 0


def test_one_month_alone_stands_in_the_middle():
    plot = Plot(axes.months(YEAR[:1], 3), axes.rates(1), 240, 130)
    plot.line({0: 1})

    [(left, _), (right, _)] = points(shapes(plot, "polyline")[0])
    assert float(shapes(plot, "circle")[0].get("cx")) == (left + right) / 2


def test_a_bar_runs_from_zero_to_its_value():
    chart = Rows(["Age", "Address"], axes.amounts(37), 240)
    chart.bar(1, 30)

    [bar] = shapes(chart, "rect")
    assert [each.text for each in shapes(chart, "text")[2:]] == ["0", "10", "20", "30", "40"]
    assert float(bar.get("x")) == grid(chart)[0][0]
    assert float(bar.get("x")) + float(bar.get("width")) == pytest.approx(grid(chart)[3][0])


def test_a_label_stays_text_and_a_long_one_is_cut():
    chart = Rows(["</text><script>&", "Asked " * 40], axes.amounts(1), 240)

    markup, long = (each.text for each in shapes(chart, "text")[:2])
    assert markup == "</text><script>&"
    assert shapes(chart, "script") == []
    assert len(long) < 45
    assert long.endswith("…")


@given(st.floats(0, 1e7))
def test_an_axis_of_amounts_holds_its_largest_in_a_few_steps(most):
    axis = axes.amounts(most)

    assert axis.low == 0 < axis.high
    assert axis.high >= most
    assert 2 <= len(axis.ticks) <= 5


@given(st.floats(0, 1))
def test_an_axis_of_rates_holds_its_lowest(lowest):
    axis = axes.rates(lowest)

    assert axis.low <= lowest <= axis.high == 1
    assert axis.ticks[1] == "100%"
