"""What each field's column is called. `core.columns.vocabulary` has the words' other spellings."""

from core.columns.meaning import Meaning
from core.columns.zones import ZONE_WORDS

_WHEN = "date time hour day"
_AMOUNT = "duration second minute total count"
_NO_TIME = "number id type taker dispatcher description code"
_OTHER_TIMES = "updated cancelled staged controlled birth week year month"
_PLACE = "zip city latitude station agency"


def _event(
    field: str, phrases: dict[float, str], names: str = "", *, also: str = "", against: str = ""
) -> Meaning:
    return Meaning(
        field,
        phrases,
        names,
        harmless=f"date time first unit call incident event by ems fire cad {ZONE_WORDS} {also}",
        against=f"{_AMOUNT} {_NO_TIME} {_OTHER_TIMES} {against}",
        comes_first=field == "received",
    )


_AFTER_THE_SCENE = "hospital destination transport post station"

TEXT_MEANINGS = [
    Meaning(
        "call_number",
        {
            0.95: "call number, cad incident number, cad event number, master incident number",
            0.92: "incident number, event number, call id, incident id, event id, master incident",
            0.9: "cad number, incident reference, call reference, event reference, card number",
            0.8: "cad id, cad incident, cad event, cad call, cad reference, dispatch number",
            0.76: "case number, run number, run id, case id, alarm number, report number",
            0.72: "response number, dispatch id, incident, call, event, number, report id",
            0.5: "id, reference, case, run, record number, record id, incident code",
        },
        # In this order, a file with several numbers keeps the one that it has always had.
        names="""call number, call no, call num, call nbr, call id, cad number, cad no,
            cad id number, cad incident number, cad event number, master incident number,
            incident number, incident no, incident num, incident nbr, incident id, inc no, inc num,
            event number, event no, event num, event id, cfs number, cfs no, eResponse.03,
            case number, run number, numéro d'appel, no d'appel, no appel, numéro appel,
            numéro de carte, no carte, numéro d'incident, numéro d'intervention, eDispatch.06""",
        harmless="cad master ems fire police service response first full incident call event id",
        against=f"""{_WHEN} {_AMOUNT} {_PLACE} type description nature category priority phone
            callback caller taker dispatcher operator unit mutual exposure emd patient status
            disposition address street location source level shift name row""",
    ),
    Meaning(
        "dispatcher",
        {
            0.97: "call taker, taken by, preneur d'appel, pris par, répartiteur médical",
            0.9: "taker, telecommunicator, received by, answered by, reçu par",
            0.85: "dispatcher, created by, entered by, opened by, emd id, emd name, créé par",
            0.8: "operator, entered user, created user, call user",
            0.55: "user, employee, emd, dispatched by",
        },
        harmless="id name number code call incident event cad performed by first operator user emd",
        against=f"{_WHEN} {_AMOUNT} narrative position phone closed updated unit type",
    ),
    Meaning(
        "shift",
        {0.95: "shift", 0.55: "watch, crew, tour"},
        harmless="name id code number travail call incident",
        against=f"{_WHEN} {_AMOUNT} started ended",
    ),
    Meaning(
        "complaint",
        {
            0.97: "complaint, chief complaint, dispatch reason",
            0.93: """call type, nature, problem, call type description, incident type description,
                event type description, dispatched as""",
            0.9: "incident type, event type, call description, type description, call reason",
            0.84: "incident description, event description, dispatch type, dispatch description",
            0.78: "description, type, alarm type, run type, case type, cad type",
            0.77: "call category, incident category, event category, reason, emergency type",
            0.7: "offense, impression, type text, call text",
            0.66: "category, call code, incident code, event code, incident, event, call",
            0.5: "protocol, response type, sub, service type",
        },
        names="eDispatch.01",
        harmless="""call incident event cad dispatch description name ems fire reported by first
            type nature problem code nfirs text""",
        against=f"""{_WHEN} {_AMOUNT} {_PLACE} unit priority disposition location address property
            source status number taker caller hospital destination cleared closed transport mutual
            premise weather action patient street narrative determinant level severity""",
    ),
    Meaning(
        "determinant",
        {
            0.95: "determinant, mpds",
            0.88: "emd code, emd card, emd card number",
            0.7: "dispatch code, protocol code, protocol",
        },
        names="eDispatch.03",
        harmless="code emd mpds determinant dispatch call incident first last full",
        against=f"{_WHEN} {_AMOUNT} case",
    ),
    Meaning(
        "priority",
        {
            0.95: "priority",
            0.75: "severity, severity level, response level, response mode, dispatch level",
            0.5: "response code, level",
        },
        names="eDispatch.05",
        harmless="call incident event dispatch code number level description first last cad name",
        against=f"{_WHEN} {_AMOUNT} transport patient hospital alarm flag",
    ),
    Meaning(
        "address",
        {
            0.95: "address",
            0.85: "block location",
            0.8: "location, street, block, full street",
            0.7: "intersection",
        },
        names="eScene.15",
        harmless="incident call event scene street full block location name description line 1 100",
        against=f"""{_WHEN} {_AMOUNT} {_PLACE} type email caller patient hospital destination code
            id number category unit suffix sfx prefix direction dir qualifier from assigned""",
    ),
    Meaning(
        "callback",
        {0.97: "callback, call back", 0.88: "phone, caller number, calling number, ani"},
        harmless="number caller phone call calling party",
        against=f"{_WHEN} {_AMOUNT} type answered name",
    ),
    Meaning(
        "unit",
        {0.93: "unit, call sign", 0.78: "ambulance, sign, squad, rescue squad, company, crew"},
        names="eResponse.14, eResponse.13, unid",
        harmless="id name number code first route response assigned dispatch ems call sign radio",
        against=f"""{_WHEN} {_AMOUNT} {_PLACE} type category status level als apartment apt address
            disposition description sequence order""",
    ),
    Meaning(
        "hospital",
        {0.93: "hospital, destination, centre hospitalier, transported to, patient transported"},
        names="eDisposition.01",
        harmless="name destination hospital transport transfer to receiving received patient",
        against=f"{_WHEN} {_AMOUNT} {_PLACE} type reason address priority",
    ),
]

EVENT_MEANINGS = [
    _event(
        "received",
        {
            0.97: "received, dispatch received, psap, 911, phone answered, call answered",
            0.93: "call time, call date, call started, answered",
            0.88: "created, opened, reported, call, call entered, initiated",
            0.84: "incident, event, alarm",
            0.78: "entered, queue, occurred, offense",
            0.7: "date, time, response date",
        },
        "eTimes.01, toc, H0, ad_ts, eTimes.02, dispatch notified date time, dispatch notified",
        also="dispatch phone started received created psap report record",
        against="closed cleared arrived scene route available ended assigned hospital left",
    ),
    _event(
        "dispatched",
        {
            0.95: "dispatch, assigned, unit notified",
            0.85: "notified",
            0.62: "alarm",
        },
        "eTimes.03, ord, tod, ds_ts",
        also="dispatch assigned notified",
        against="psap received created closed cleared arrived route to",
    ),
    _event(
        "en_route",
        {
            0.95: "en route, mise en route, route to scene",
            0.8: "station left",
            0.72: "response, activation",
        },
        "eTimes.05, mob, en_ts",
        against=f"to arrived scene {_AFTER_THE_SCENE}",
    ),
    _event(
        "on_scene",
        {0.97: "arrived scene", 0.93: "scene, arrived, sur place", 0.7: "attendance"},
        "eTimes.06, ia, toa, ar_ts",
        also="location",
        against=f"to left patient cleared {_AFTER_THE_SCENE}",
    ),
    _event(
        "at_patient",
        {0.95: "arrived patient, patient contact", 0.85: "patient, patient side"},
        "eTimes.07",
        against=f"transfer left {_AFTER_THE_SCENE}",
    ),
    _event(
        "left_scene",
        {
            0.95: "left scene, transport started, to hospital, route hospital, route destination",
            0.85: "transport, left",
        },
        "eTimes.09, ls",
        also="to route patient",
        against="arrived ended closed hospital destination station",
    ),
    _event(
        "at_hospital",
        {
            0.95: "arrived hospital, arrived destination, arrived transport",
            0.94: "arrived to hospital, arrived to destination",
            0.85: "hospital, destination, transport completed, transport ended",
        },
        "eTimes.11, ah",
        also="patient hospital destination",
        against="left route to transfer cleared",
    ),
    _event("triage_started", {0.95: "triage started", 0.7: "triage"}, against="ended"),
    _event("triage_ended", {0.95: "triage ended, triage completed"}),
    _event(
        "stretcher_free",
        {0.95: "stretcher free, transfer of care", 0.8: "handover, handoff, offload"},
        "eTimes.12",
        also="destination patient hospital",
    ),
    _event("left_hospital", {0.95: "left hospital, left destination, cleared hospital"}),
    _event(
        "available",
        {
            0.95: "available, back in service, remise en disponibilité",
            0.9: "cleared",
            0.74: "in service",
        },
        "eTimes.13, mav",
        also="last scene",
    ),
    _event(
        "closed",
        {0.95: "closed", 0.92: "call cleared, incident cleared, event cleared", 0.72: "ended"},
        "eTimes.16, cd, xdts",
        also="last",
        against="triage transport",
    ),
    _event(
        "at_post",
        {0.93: "post, in quarters, back home location", 0.8: "back station, in station"},
        "eTimes.15, H18",
        also="back arrived",
    ),
]

DATE = Meaning(
    "date",
    {
        0.95: "call date, received date, incident date, event date, alarm date, 911 date",
        0.9: "date, created date, reported date, opened date",
        0.75: "response date, occurred date, entered date, received, call day, incident day",
        0.65: "dispatch date, day, call time, incident time",
    },
    harmless=f"call incident event cad time full {ZONE_WORDS}",
    against=f"{_AMOUNT} updated birth closed cleared arrived week month year shift watch",
)
DAY_PART_MEANINGS = [
    Meaning(
        part, {0.95: part}, harmless="call incident event number name calendar month", against=w
    )
    for part, w in (("day", "week year"), ("month", "day year"), ("year", "day month fiscal birth"))
]
