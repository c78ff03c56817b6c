"""Guess which column holds which field, from the header alone.

Only whole names match. A column left unread is reported; one read as the wrong thing is not.
"""

from collections.abc import Iterable, Mapping, Sequence

from core.tabular.headers import header_key


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]


def _event(alone: str, with_time: str = "") -> list[str]:
    """Names of an event's column. Those in `with_time` mean something else on their own."""
    stems = _names(f"{alone}, {with_time}")
    timed = ("{} date time", "{} dttm", "{} timestamp", "date time {}", "date heure {}", "{} at")
    timed_too = ("{} time", "time {}", "time of {}", "heure {}", "heure de {}", "heure d'{}")
    names = [form.format(stem) for form in (*timed, *timed_too) for stem in stems]
    return [*names, *_names(alone), *(f"{stem} {end}" for end in ("dt", "date") for stem in stems)]


# Best first. Whoever took the call is reviewed, so a call taker outranks a radio dispatcher.
KNOWN_HEADERS: dict[str, list[str]] = {
    "call_number": _names(
        """call number, call no, call num, call nbr, call id, cad number, cad no, cad id number,
        cad incident number, cad event number, master incident number, incident number,
        incident no, incident num, incident nbr, incident id, inc no, inc num, event number,
        event no, event num, event id, cfs number, cfs no, eResponse.03, case number, run number,
        numéro d'appel, no d'appel, no appel, numéro appel, numéro de carte, no carte,
        numéro d'incident, numéro d'intervention, numero incidente, incident, call, cfs, id"""
    ),
    "date": _names(
        """date, call date, received date, date received, date of call, incident date, event date,
        alarm date, create date, date d'appel, date de l'appel, date appel, date de réception"""
    ),
    "received": [
        *_event(
            "received, call received, eTimes.01, psap call, toc, H0, réception, reçu, appel reçu",
            "call, phone pickup, appel, l'appel",
        ),
        *_event("created, call created", "create, incident, event"),
        *_names("date time, date et heure, date heure, timestamp, time, heure"),
    ],
    "closed": _event("closed, call closed, incident closed, cd, fermeture, clôture", "close"),
    "dispatcher": _names(
        """call taker, call taker id, call taker name, dispatcher, dispatcher id, dispatcher name,
        telecommunicator, taken by, received by, operator, operator id, emd id, répartiteur,
        répartitrice, rmu, préposé, opérateur"""
    ),
    "shift": _names("shift, shift name, platoon, quart, quart de travail, équipe"),
    "complaint": _names(
        """complaint, chief complaint, call type, nature, nature of call, call nature, problem,
        incident type, event type, type of call, eDispatch.01, dispatch reason,
        complaint reported by dispatch, nature code, nature de l'appel, type d'appel, motif,
        plainte, tipo incidente, description, type"""
    ),
    "determinant": _names(
        """determinant, determinant code, mpds, mpds code, mpds determinant, ampds code, emd code,
        emd determinant, proqa code, dispatch code, eDispatch.03, emd card number, code mpds,
        code déterminant"""
    ),
    "priority": _names(
        """priority, call priority, dispatch priority, eDispatch.05, final priority,
        initial priority, priority code, priorité, prioridad"""
    ),
    "address": _names(
        """address, incident address, street address, call address, eScene.15, incident location,
        location, adresse, lieu"""
    ),
    "callback": _names(
        """callback, callback number, callback phone, caller phone, phone, phone number,
        téléphone, numéro de rappel"""
    ),
    "unit": _names(
        """unit, unit id, unit name, unit number, unit no, call sign, eResponse.14, eResponse.13,
        apparatus, vehicle, unité, véhicule"""
    ),
    "dispatched": _event(
        """dispatched, unit dispatched, eTimes.03, unit notified by dispatch, unit notified,
        assigned, ord, affectation""",
        "dispatch, unit dispatch",
    ),
    # Not "Response Time", "Scene Time" or "Transport Time": as a rule those are durations.
    "en_route": [
        *_event("en route, unit en route, responding, eTimes.05, mob, mise en route"),
        "response dttm",
    ],
    "on_scene": _event(
        """on scene, at scene, arrived, arrived on scene, unit arrived on scene, unit on scene,
        eTimes.06, ia, arrivée sur les lieux, sur les lieux, sur place""",
        "arrival, arrive",
    ),
    "at_patient": _event("at patient, arrived at patient, patient contact, eTimes.07, au patient"),
    "left_scene": [
        *_event(
            """left scene, unit left scene, depart scene, departed scene, transporting, eTimes.09,
            ls, départ des lieux"""
        ),
        "transport dttm",
    ],
    "hospital": _names(
        """hospital, hospital name, destination, destination name, eDisposition.01, hôpital,
        centre hospitalier"""
    ),
    "at_hospital": [
        *_event(
            """at hospital, arrived at hospital, hospital arrival, at destination, eTimes.11,
            patient arrived at destination, ah, arrivée à l'hôpital, arrivée au ch"""
        ),
        "hospital dttm",
    ],
    "triage_started": _event("triage started, triage start, début du triage, début triage"),
    "triage_ended": _event("triage ended, triage end, fin du triage, fin triage"),
    "stretcher_free": _event(
        """stretcher free, transfer of care, destination patient transfer of care, eTimes.12,
        civière libérée, libération de la civière"""
    ),
    "left_hospital": _event("left hospital, departed hospital, départ de l'hôpital, départ du ch"),
    "available": _event(
        """available, back in service, unit back in service, eTimes.13, cleared, unit cleared, mav,
        disponible, remise en disponibilité""",
        "clear",
    ),
    "at_post": _event(
        "at post, in quarters, unit back at home location, eTimes.15, H18, retour au poste"
    ),
}
_KEYS = {field: list(map(header_key, names)) for field, names in KNOWN_HEADERS.items()}


def known_headers() -> Iterable[str]:
    return (key for keys in _KEYS.values() for key in keys)


def guess_columns(headers: Sequence[str], chosen: Mapping[str, str]) -> dict[str, str]:
    """A header for each field that has one. `chosen` goes first; a blank there means none."""
    free = {header_key(name): name for name in reversed(headers) if name not in chosen.values()}
    columns = dict(chosen)
    for field, keys in _KEYS.items():
        if field not in chosen and (key := next((key for key in keys if key in free), None)):
            columns[field] = free.pop(key)
    return {field: header for field, header in columns.items() if header}
