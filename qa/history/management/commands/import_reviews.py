from core.people.commands import ImportCommand
from qa.history.importing import REVIEWS


class Command(ImportCommand):
    help = f"Import reviews made elsewhere. The fields are {', '.join(REVIEWS.labels)}."
    importer = REVIEWS
