"""Who is let in, by their names in the test world."""

MANAGER = {"manager"}
LEADERS = MANAGER | {"director"}
QA_TEAM = LEADERS | {"reviewer"}
# The calls in these tests are the day dispatcher's, and drawn.
ON_THE_CALL = QA_TEAM | {"dispatcher", "supervisor"}
COACHES = QA_TEAM | {"supervisor"}
STAFF = ON_THE_CALL | {"night_dispatcher"}
MEMBERS = STAFF | {"liaison"}
SIGNED_IN = MEMBERS | {"outsider", "coordinator", "state_director", "administrator"}
ANYONE = SIGNED_IN | {"anonymous"}
ADMINISTRATOR = {"administrator"}
STATE_DIRECTOR = {"state_director"}
TAKER = {"dispatcher"}
OPERATORS = {"dispatcher", "night_dispatcher", "supervisor"}
