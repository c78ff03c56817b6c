from django.urls import reverse

from core.api.models import Grant
from core.api.services import create_token


def test_revoking_from_a_stale_page_meets_no_error(world, client_of):
    create_token(world.manager.user, center=world.center, by=None)
    client, url = (
        client_of(world.manager),
        reverse("tokens:revoke", args=["harbor", Grant.objects.get().uuid]),
    )
    client.post(url)
    assert "already been revoked" in client.post(url, follow=True).text
