"""OpenTIL's part of a seed document."""

from functools import partial

from models.control.generated import wire as seeds
from models.opentil.generated import wire
from models.opentil.tables import Entry, Label, Site
from triptych.kit.db import sequences
from triptych.kit.errors import Invalid, Problems, Taken
from triptych.kit.seeds import Seeding
from triptych.opentil import accounts, entries, sites, taxonomy


def load(seeding: Seeding, seed: seeds.OpentilSeed) -> seeds.OpentilIds:
    added = seeding.each("sites", seed.sites, partial(_site, seeding))
    seeding.each("entries", seed.entries, partial(_entry, seeding))
    return seeds.OpentilIds(sites={site.username: str(site.id) for site in added})


def _site(seeding: Seeding, item: seeds.OpentilSite) -> Site:
    site = accounts.add(seeding.db, item.username, seeding.hashed(item.password), seeding.now)
    site = seeding.db.update(site, email=item.email)
    settings = wire.UpdateSiteRequest(site=wire.SiteChanges(**item.given()))
    sites.change(seeding.db, site, settings, Problems(), seeding.now)
    seeding.each("categories", item.categories, partial(_category, seeding, site))
    seeding.each("tokens", item.tokens, partial(_token, seeding, site))
    return site


def _category(seeding: Seeding, site: Site, item: seeds.OpentilCategory) -> None:
    if taxonomy.find(seeding.db, site.id, "category", item.name):
        raise Invalid.field("name", Taken())
    id = _fixed_id(seeding, Label, item.id)
    category = taxonomy.create(seeding.db, site.id, "category", item.name, seeding.now, id)
    seeding.db.update(category, description=item.description)


def _token(seeding: Seeding, site: Site, item: seeds.OpentilToken) -> None:
    scopes = accounts.SCOPES if item.scopes is None else item.scopes
    token = accounts.issue_token(
        seeding.db, site.id, scopes, seeding.now, item.expires_in_days, item.token
    )
    if item.token is None:
        seeding.minted.append(seeds.MintedToken(owner=site.username, token=token))


def _entry(seeding: Seeding, item: seeds.OpentilEntry) -> None:
    with seeding.at("site"):
        site = sites.named(seeding.db, item.site)
    by = entries.Attribution("agent" if item.agent_name else "human", item.agent_name)
    fields, content = wire.EntryChanges(**item.given()), entries.rendered(item.content)
    id = _fixed_id(seeding, Entry, item.id)
    entries.create(seeding.db, site.id, fields, content, by, Problems(), seeding.now, id)


def _fixed_id(seeding: Seeding, table: type[Entry | Label], given: str | None) -> int | None:
    if given is None:
        return None
    if seeding.db.get(table, int(given)):
        raise Invalid.field("id", Taken())
    sequences.advance_past(seeding.db, table, int(given))
    return int(given)
