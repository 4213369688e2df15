from handlers.opentil import present
from models.opentil.generated import wire
from models.opentil.tables import Site
from triptych.kit.clock import zoned
from triptych.opentil import sites
from triptych.opentil.accounts import Author
from triptych.server.call import Call
from triptych.server.inputs import Body


def get_site(call: Call[Author]) -> wire.Site:
    return _present(call, _own(call))


def update_site(call: Call[Author], body: Body[wire.UpdateSiteRequest]) -> wire.Site:
    site = sites.change(call.db, _own(call), body.salvaged(), body.problems, call.now)
    return _present(call, site)


def get_user(call: Call[Author]) -> wire.User:
    site = _own(call)
    return wire.User(id=str(site.id), nickname=site.username, email=site.email)


def _own(call: Call[Author]) -> Site:
    return call.db.get_one(Site, call.caller.site_id)


def _present(call: Call[Author], site: Site) -> wire.Site:
    activity = sites.activity(call.db, site, call.now)
    return wire.Site(
        username=site.username,
        title=site.title,
        bio=site.bio,
        timezone=site.timezone,
        locale=site.locale,
        entries_count=site.entries_count,
        published_entries_count=site.entries_count - site.drafts_count - activity.scheduled,
        categories_count=activity.categories,
        custom_domain=None,
        domain_verified=False,
        discoverable=site.discoverable,
        theme_slug="default",
        theme_mode=site.theme_mode,
        last_posted_at=zoned(activity.last_posted_at) if activity.last_posted_at else None,
        public_url=present.site_url(call),
        preferences=wire.Preferences(
            default_visibility=site.default_visibility, custom_instructions=site.custom_instructions
        ),
        created_at=zoned(site.created_at),
        updated_at=zoned(site.updated_at),
    )
