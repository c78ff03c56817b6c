# Sextant's own standard, modelled on the topics in EMDPRS II.2.A. It is not the IAED's
# instrument, and neither the IAED nor Maine EMS has approved it.
# A center takes a copy at its first review, so an edit here changes no existing review.
sections:
  - variable: all_caller
    items:
      - {key: location, severity: critical, text: Verified the location of the incident}
      - {key: callback, severity: moderate, text: Verified the callback number}
      - {key: nature, severity: major, text: Asked what happened}
      - {key: consciousness, severity: critical, text: Established whether the patient is conscious}
      - {key: breathing, severity: critical, text: Established whether the patient is breathing}
      - {key: proximity, severity: minor, text: Asked whether the caller is with the patient}
      - {key: age, severity: minor, text: Asked roughly how old the patient is}
      - {key: gender, severity: minor, text: Established the patient's gender}
  - variable: protocol_selection
    items:
      - {key: protocol_fits, severity: major, text: Chose the protocol that fits what the caller said}
      - {key: protocol_changed, severity: moderate, text: Changed protocol when new facts called for it}
  - variable: complaint_questions
    items:
      - {key: questions_asked, severity: moderate, text: Asked each question that applied}
      - {key: questions_as_written, severity: minor, text: "Kept to the wording, without leading the caller"}
      - {key: breathing_clarified, severity: major, text: Cleared up any doubt about normal breathing}
      - {key: answers_recorded, severity: moderate, text: Recorded the answers as they were given}
  - variable: priority
    items:
      - {key: not_too_low, severity: critical, text: Set a priority no lower than the answers called for}
      - {key: not_too_high, severity: moderate, text: Set a priority no higher than the answers called for}
      - {key: resources, severity: major, text: Recognized a need for rescue or extra units}
  - variable: pre_arrival
    items:
      - {key: life_support, severity: critical, text: Began life-saving instructions without delay}
      - {key: instructions_followed, severity: major, text: Gave the right instructions step by step}
      - {key: scene_safety, severity: major, text: Kept the caller and patient away from hazards}
      - {key: patient_rechecked, severity: moderate, text: Kept checking on the patient}
      - {key: caller_calmed, severity: minor, text: Calmed the caller with repetitive persistence}
  - variable: post_dispatch
    items:
      - {key: access, severity: minor, text: "Prepared the crew's way in: door, lights, pets"}
      - {key: medications, severity: minor, text: Asked for medications and any doctor's instructions}
      - {key: call_back, severity: moderate, text: Said what to do if the patient gets worse}
levels:
  compliant: {minor: 1}
  partial: {moderate: 1, minor: 3}
  low: {major: 1, moderate: 3}
  non_compliant: {critical: 1}
