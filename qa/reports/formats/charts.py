from django.utils.safestring import SafeString

from core.web.charts import chart_svg
from core.web.tags import percent
from qa.reports.figures import Variables
from qa.reviews.labels import LEVEL_LABELS, VARIABLE_LABELS

ROWS = {"field": "label", "type": "nominal", "sort": None}
ROW_HEIGHT = 28


def compliance_chart(variables: Variables) -> SafeString:
    """Each variable's rate as a dot on its 95% interval."""
    values = [
        {"label": str(VARIABLE_LABELS[name]), "text": percent(each.rate), **each.model_dump()}
        for name, each in variables.items()
    ]
    lowest = min((each.low for each in variables.values() if each.low is not None), default=0)
    scale = {"domain": [min(0.5, lowest // 0.25 * 0.25), 1], "nice": False}
    axis = {"type": "quantitative", "scale": scale, "axis": {"format": "%", "tickCount": 5}}
    width = 250
    return chart_svg(
        {
            "data": {"values": values},
            "width": width,
            "height": {"step": ROW_HEIGHT},
            "encoding": {"y": ROWS | {"scale": {"domain": [row["label"] for row in values]}}},
            "layer": [
                {
                    "mark": {"type": "rule", "strokeWidth": 3, "opacity": 0.45},
                    "encoding": {"x": {"field": "low", **axis}, "x2": {"field": "high"}},
                },
                {
                    "mark": {"type": "circle", "size": 110, "opacity": 1},
                    "encoding": {"x": {"field": "rate", **axis}},
                },
                {
                    "mark": {"type": "text", "align": "right", "x": width + 52, "fontWeight": 600},
                    "encoding": {"text": {"field": "text"}},
                },
            ],
        }
    )


def level_chart(levels: dict[str, int]) -> SafeString:
    values = [{"label": str(LEVEL_LABELS[name]), "cases": cases} for name, cases in levels.items()]
    return chart_svg(
        {
            "data": {"values": values},
            "width": 240,
            "height": {"step": ROW_HEIGHT},
            "encoding": {"y": ROWS, "x": {"field": "cases", "type": "quantitative", "axis": None}},
            "layer": [
                {"mark": {"type": "bar", "height": 16, "cornerRadiusEnd": 3}},
                {
                    "mark": {"type": "text", "align": "left", "dx": 6, "fontWeight": 600},
                    "encoding": {"text": {"field": "cases"}},
                },
            ],
        }
    )
