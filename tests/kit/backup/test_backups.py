import json
import shutil
import stat
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from zipfile import ZipFile

import pytest

from tests.operations.support import Person, accounts, contents, opened
from tests.support import databases
from tests.support.servers import on_thread, wait_until
from tests.vutuv.support import ok
from triptych.kit.backup import archive
from triptych.kit.db import migrations
from triptych.kit.stores.files import FolderFiles

ENTRIES = "tables/opentil_entries.jsonl"


def arguments(service):
    url = service.settings.database_url
    return "--data-dir", service.data_dir, *(("--database-url", url) if url else ())


@pytest.fixture
def saved(server, ada, command, tmp_path, monkeypatch):
    """A backup of the shared sandbox. `command` itself still points at empty data."""
    ada.note("Größe 🙂")
    ada.add_image()
    file = tmp_path / "saved.zip"
    assert command("backup", file, *arguments(server.service)).code == 0
    return file


@pytest.fixture
def zoe(server):
    """A newcomer to the demo."""
    server.load_demo()
    server.seed(**accounts("zoe"))
    return Person(server, "zoe")


def test_everything_survives_a_trip_through_both_databases(server, zoe, command, tmp_path):
    image, cookies = zoe.add_image(), zoe.everything2.cookies
    zoe.add_post_image()
    deleted = ok(zoe.note("Soon gone"), 201)["id"]
    zoe.opentil.delete(f"/entries/{deleted}")
    source, file, expected = arguments(server.service), tmp_path / "a.zip", contents(server.service)
    with databases.fresh_database() as own_kind:
        for folder, url in ((tmp_path / "one", None), (tmp_path / "two", own_kind)):
            target = "--data-dir", folder, "--database-url", url or ""
            assert command("backup", file, *source).out.startswith("Saved ")
            assert command("restore", file, *target).out.startswith("Restored ")
            with opened(folder, url) as restored:
                assert contents(restored) == expected
            source = target
        with on_thread(folder, database_url=url) as copy:
            assert copy.client().get(image).content == server.client().get(image).content
            session = ok(copy.client(cookies=cookies).get("/api/sessions"))
            assert session["user"]["title"] == "zoe"
            assert int(ok(Person(copy, "zoe").note(), 201)["id"]) > int(deleted)


def test_an_archive_is_its_owners_alone(saved):
    assert stat.S_IMODE(saved.stat().st_mode) == 0o600


def test_a_terminal_gets_a_progress_bar_and_a_pipe_none(saved, command, monkeypatch):
    monkeypatch.setenv("TTY_COMPATIBLE", "0")
    assert command("restore", saved).err == ""
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    shown = command("backup", saved).err
    assert all(part in shown for part in ("files", "3/3", "rows", "100%"))


def test_a_backup_under_writes_has_every_file_that_its_rows_name(server, ada, tmp_path):
    """Images come and go between each two steps of the backup."""
    service, stop, rounds = server.service, threading.Event(), []

    first, files_of_one = ada.add_post_image(), len(service.files.listing())

    def churn():
        previous = first
        while not stop.is_set():
            image = ada.add_post_image()
            ok(ada.vutuv.delete(f"/me/post_images/{previous['id']}"), 204)
            previous = image
            rounds.append(image)

    class Slow:
        def get(self, key):
            stop.wait(0.08)
            return service.files.get(key)

    with ThreadPoolExecutor() as threads:
        writer = threads.submit(churn)
        wait_until(lambda: rounds or writer.done())
        manifest = archive.write(service.database, Slow(), tmp_path / "a.zip", archive.Meter())
        stop.set()
        writer.result()
    with ZipFile(tmp_path / "a.zip") as saved:
        images = [json.loads(line) for line in saved.open("tables/vutuv_images.jsonl")]
    assert images
    assert manifest.missing_files == []
    for image in images:
        assert sum(image["token"] in key for key in manifest.files) == files_of_one


def test_restore_refuses_a_database_with_an_account(saved, command, populate, store):
    populate(accounts("bob"))
    before, refused = contents(store), command("restore", saved)
    assert (refused.code, "not empty" in refused.err) == (1, True)
    assert contents(store) == before


def test_backup_neither_invents_a_database_nor_overwrites_a_stranger(command, tmp_path, request):
    file = tmp_path / "notes.txt"
    assert command("backup", file).code == 1
    assert list(tmp_path.iterdir()) == []
    request.getfixturevalue("store")
    file.write_text("Mine")
    assert "left alone" in command("backup", file).err
    assert file.read_text() == "Mine"
    with ZipFile(file, "w") as photos:
        photos.writestr("manifest.json", "{}")
    assert "left alone" in command("backup", file).err
    assert "No such file or directory" in command("backup", tmp_path / "nowhere" / "a.zip").err


def test_a_failed_backup_keeps_the_last_good_one(saved, server, command, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    before = saved.read_bytes()
    monkeypatch.setattr(ZipFile, "writestr", full)
    assert "No space left" in command("backup", saved, *arguments(server.service)).err
    assert saved.read_bytes() == before
    assert list(saved.parent.glob(".*")) == []


def edited(name, change):
    def damage(file):
        with ZipFile(file) as source:
            items = {name: source.read(name) for name in source.namelist()}
        items["files/../../outside"] = b""
        value = json.loads(items[name])
        items[name] = json.dumps(change(value) or value)
        with ZipFile(file, "w") as target:
            for item in items.items():
                target.writestr(*item)

    return damage


def flip_a_bit_of_an_image(file):
    content = bytearray(file.read_bytes())
    content[content.rindex(b"IHDR")] ^= 1
    file.write_bytes(content)


def manifest(change):
    return edited("manifest.json", change)


DAMAGES = {
    "not a zip file": lambda file: file.write_bytes(file.read_bytes()[:-100]),
    "No such file": Path.unlink,
    "manifest.json": lambda file: ZipFile(file, "w").close(),
    "Bad CRC": flip_a_bit_of_an_image,
    "format": manifest(lambda manifest: manifest.update(format=2)),
    "upgrade Triptych": manifest(lambda manifest: manifest.update(schema_version="9999")),
    "files.3": manifest(lambda manifest: manifest["files"].append("../../outside")),
    "files/absent": manifest(lambda manifest: manifest["files"].append("absent")),
    "strangers": manifest(lambda manifest: manifest["rows"].update(strangers=1)),
    "does not have its 2 rows": manifest(
        lambda manifest: manifest["rows"].update(opentil_entries=2)
    ),
    "opentil_entries.id": edited(ENTRIES, lambda row: row.update(id="one")),
    "opentil_entries.colour": edited(ENTRIES, lambda row: row.update(colour="teal")),
    "foreign key": edited(ENTRIES, lambda row: row.update(site_id=404)),
}


def test_a_damaged_archive_is_named_as_such_and_leaves_nothing(saved, command, store, tmp_path):
    before = contents(store)
    for cause, damage in DAMAGES.items():
        file = shutil.copy(saved, tmp_path / "damaged.zip")
        damage(file)
        refused = command("restore", file)
        assert (refused.code, refused.err.count("\n")) == (1, 1), cause
        assert cause.lower() in refused.err.lower()
        assert contents(store) == before, cause
    assert list(tmp_path.rglob("outside")) == []
    assert command("restore", saved).code == 0


def test_an_item_that_unpacks_without_end_is_refused(saved, command, monkeypatch):
    monkeypatch.setattr(archive, "MAX_ITEM_BYTES", 100)
    assert "too large" in command("restore", saved).err


@pytest.fixture
def next_release(tmp_path, monkeypatch):
    """Adds a migration that changes data."""

    def release():
        last, folder = migrations.head(), shutil.copytree(migrations.FOLDER, tmp_path / "next")
        number = f"{int(last) + 1:04}"
        (folder / "versions" / f"{number}_next.py").write_text(
            f"from alembic import op\nrevision, down_revision = {number!r}, {last!r}\n"
            "def upgrade(): op.execute(\"UPDATE opentil_sites SET bio = 'Migrated'\")"
        )
        monkeypatch.setattr(migrations, "FOLDER", str(folder))
        migrations.revisions.cache_clear()

    yield release
    monkeypatch.undo()
    migrations.revisions.cache_clear()


def test_a_later_release_saves_old_data_untouched_and_restores_it_migrated(
    server, zoe, next_release, command, tmp_path, database_url
):
    zoe.add_image()
    before, file = contents(server.service), tmp_path / "old.zip"
    next_release()
    assert command("backup", file, *arguments(server.service)).code == 0
    assert contents(server.service) == before
    assert command("restore", file).code == 0
    with opened(tmp_path / "data", database_url) as restored:
        after = contents(restored)
    assert all("Migrated" in site for site in after.pop("opentil_sites"))
    assert after == {name: rows for name, rows in before.items() if name != "opentil_sites"}


def test_uploads_move_between_stores(saved, command, tmp_path, s3_url, database_url):
    assert command("restore", saved, "--storage-url", s3_url).code == 0
    assert FolderFiles(tmp_path / "data" / "uploads").listing() == []
    assert "and 3 files" in command("backup", saved, "--storage-url", s3_url).out


def test_a_forgotten_store_fails_the_backup_unless_that_is_allowed(start, command, tmp_path):
    share, file = ("--storage-url", tmp_path / "share"), tmp_path / "a.zip"
    server = start(storage_url=str(share[1]))
    server.seed(**accounts("ada"))
    ada = Person(server, "ada")
    ada.add_image(), ada.add_post_image(), ada.send_bytes(b"Not yet an image")
    assert "and 8 files" in command("backup", file, *share).out
    good, refused = file.read_bytes(), command("backup", file)
    assert (refused.code, refused.err.count("\n")) == (1, 1)
    assert "lacks 8 files" in refused.err
    assert file.read_bytes() == good
    next(share[1].rglob("*-og.jpg")).unlink()
    assert "lacks 1 files" in command("backup", file, *share).err
    rest = "and 7 files (without 1 missing)"
    assert rest in command("backup", file, *share, "--allow-missing-files").out
    assert rest in command("restore", file, "--data-dir", tmp_path / "new", "--database-url=").out


def test_another_database_with_less_in_it_does_not_replace_a_backup(saved, command, store):
    good = saved.read_bytes()
    assert "holds another, larger database" in command("backup", saved).err
    assert saved.read_bytes() == good


def test_strays_in_the_store_stop_nothing_and_are_left_alone(start, command, tmp_path):
    folder = tmp_path / "share" / "triptych-uploads"
    strays = [folder / name for name in ("a copy.png", "opentil/images/b (1).png", "notes.txt")]
    for stray in strays:
        stray.parent.mkdir(parents=True, exist_ok=True)
        stray.write_text("Mine")
    server = start(storage_url=str(folder.parent))
    server.seed(**accounts("ada"))
    Person(server, "ada").add_image()
    assert (
        "and 3 files" in command("backup", tmp_path / "a.zip", "--storage-url", folder.parent).out
    )
    server.control("/reset")
    assert {path for path in folder.rglob("*") if path.is_file()} == set(strays)
