from core.people.commands import ImportCommand
from core.people.roster import ROSTER


class Command(ImportCommand):
    help = f"Add and update people from a roster. The fields are {', '.join(ROSTER.labels)}."
    importer = ROSTER
