from django.apps import AppConfig


class HistoryConfig(AppConfig):
    name = "qa.history"

    def ready(self) -> None:
        from core.people.signals import cad_id_changed, people_named
        from qa.history import people
        from qa.history.adopting import adopt_waiting
        from qa.sampling.signals import cases_drawn

        cases_drawn.connect(adopt_waiting)
        people_named.connect(people.link_people)
        cad_id_changed.connect(people.follow_cad_id)
