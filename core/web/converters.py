from datetime import date

from core.months import MONTH_PATTERN, month_key, parse_month


class MonthConverter:
    regex = MONTH_PATTERN

    def to_python(self, value: str) -> date:
        return parse_month(value)

    def to_url(self, value: date | str) -> str:
        return value if isinstance(value, str) else month_key(value)
