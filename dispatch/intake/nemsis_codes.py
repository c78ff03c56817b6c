"""What the codes of NEMSIS 3 mean, in the words of its schema (eDispatch_v3.xsd)."""

NAMES: dict[str, dict[str, str]] = {
    # eDispatch.01
    "complaint": {
        "2301001": "Abdominal Pain/Problems",
        "2301003": "Allergic Reaction/Stings",
        "2301005": "Animal Bite",
        "2301007": "Assault",
        "2301009": "Automated Crash Notification",
        "2301011": "Back Pain (Non-Traumatic)",
        "2301013": "Breathing Problem",
        "2301015": "Burns/Explosion",
        "2301017": "Carbon Monoxide/Hazmat/Inhalation/CBRN",
        "2301019": "Cardiac Arrest/Death",
        "2301021": "Chest Pain (Non-Traumatic)",
        "2301023": "Choking",
        "2301025": "Convulsions/Seizure",
        "2301027": "Diabetic Problem",
        "2301029": "Electrocution/Lightning",
        "2301031": "Eye Problem/Injury",
        "2301033": "Falls",
        "2301035": "Fire",
        "2301037": "Headache",
        "2301039": "Healthcare Professional/Admission",
        "2301041": "Heart Problems/AICD",
        "2301043": "Heat/Cold Exposure",
        "2301045": "Hemorrhage/Laceration",
        "2301047": "Industrial Accident/Inaccessible Incident/Other Entrapments (Non-Vehicle)",
        "2301049": "Medical Alarm",
        "2301051": "No Other Appropriate Choice",
        "2301053": "Overdose/Poisoning/Ingestion",
        "2301055": "Pandemic/Epidemic/Outbreak",
        "2301057": "Pregnancy/Childbirth/Miscarriage",
        "2301059": "Psychiatric Problem/Abnormal Behavior/Suicide Attempt",
        "2301061": "Sick Person",
        "2301063": "Stab/Gunshot Wound/Penetrating Trauma",
        "2301065": "Standby",
        "2301067": "Stroke/CVA",
        "2301069": "Traffic/Transportation Incident",
        "2301071": "Transfer/Interfacility/Palliative Care",
        "2301073": "Traumatic Injury",
        "2301075": "Well Person Check",
        "2301077": "Unconscious/Fainting/Near-Fainting",
        "2301079": "Unknown Problem/Person Down",
        "2301081": "Drowning/Diving/SCUBA Accident",
        "2301083": "Airmedical Transport",
        "2301085": "Altered Mental Status",
        "2301087": "Intercept",
        "2301089": "Nausea",
        "2301091": "Vomiting",
        "2301093": "Hanging/Strangulation/Asphyxiation",
        "2301095": "Intoxicated Subject",
        "2301097": "EMS Requested by Law Enforcement",
        "2301099": "Active Shooter",
    },
    # eDispatch.05
    "priority": {
        "2305001": "Critical",
        "2305003": "Emergent",
        "2305005": "Lower Acuity",
        "2305007": "Non-Acute",
    },
}

# What stands in for a missing value: the codes, and their names in lower case.
NOT_VALUES: frozenset[str] = frozenset(
    {"7701001", "not applicable", "7701003", "not recorded", "7701005", "not reporting"}
)
