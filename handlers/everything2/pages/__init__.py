"""What Everything2 serves outside its API: the pages behind mailed links, pictures and zips."""

from handlers.everything2.pages import activation, files, reset
from triptych.everything2.people import password_resets, signup, user_pictures
from triptych.everything2.writing import node_backups
from triptych.server.pages import Page

PAGES = [
    Page(signup.PAGE, activation.ask),
    Page(signup.PAGE, activation.activate, "POST"),
    Page(password_resets.PAGE, reset.ask),
    Page(password_resets.PAGE, reset.confirm, "POST"),
    Page(user_pictures.PAGE, files.picture),
    Page(node_backups.PAGE, files.backup),
]
