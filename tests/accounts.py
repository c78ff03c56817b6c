"""What tests of accounts share."""

from dataclasses import replace

from django.test import Client
from django.urls import reverse

from core.people.models import User
from core.people.services.members import MemberDetails, update_member
from tests.pages import PASSWORD

SET_UP = {
    "center_name": "Bayside 9-1-1",
    "timezone": "America/New_York",
    "name": "Morgan",
    "username": "morgan",
    "password": PASSWORD,
    "password_again": PASSWORD,
}


def change(world, member, **details):
    return update_member(member, replace(MemberDetails.of(member), **details), by=world.manager)


def make_administrator(person):
    user = getattr(person, "user", person)
    User.objects.filter(pk=user.pk).update(is_administrator=True)
    user.refresh_from_db()
    return user


def new_administrator(username="ada"):
    return User.objects.create(username=username, name=username.title(), is_administrator=True)


def link_works(link):
    return Client().get(link, follow=True).context["validlink"]


def administrators():
    return sorted(User.objects.filter(is_administrator=True).values_list("username", flat=True))


def member_url(name, member):
    return reverse(name, args=[member.center.slug, member.uuid])


def as_the_page_sends(client, url, data):
    """With the form's hidden fields, which a script would not know of."""
    hidden = client.get(url).context["form"].hidden_fields()
    return client.post(url, {field.name: field.value() for field in hidden} | data)
