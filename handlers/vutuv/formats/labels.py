"""The words on a page that are ours, for `?lang=de`."""

GERMAN = {
    "Addresses": "Adressen",
    "Age": "Alter",
    "Birthday": "Geburtstag",
    "Connections": "Vernetzungen",
    "Contact": "Kontakt",
    "Endorsers": "Bestätigungen",
    "Experience": "Berufserfahrung",
    "Followers": "Follower",
    "Following": "Folgt",
    "Gender": "Geschlecht",
    "Images": "Bilder",
    "In reply to": "Antwort an",
    "Log in": "Anmelden",
    "Log out": "Abmelden",
    "Member since": "Mitglied seit",
    "Most endorsed members": "Meistbestätigte Mitglieder",
    "Most followed members": "Mitglieder mit den meisten Followern",
    "Next": "Weiter",
    "Nickname": "Spitzname",
    "Nothing here yet.": "Hier steht noch nichts.",
    "Phone Numbers": "Telefonnummern",
    "Post by {} · {}": "Beitrag von {} · {}",
    "Posts": "Beiträge",
    "Posts ({} total)": "Beiträge ({} insgesamt)",
    "Previous": "Zurück",
    "Replies ({})": "Antworten ({})",
    "Social Media": "Soziale Medien",
    "Verified": "Verifiziert",
    "a deleted post": "einen gelöschten Beitrag",
    "reposted by {}": "geteilt von {}",
    "today": "heute",
    "yes": "ja",
    "{} endorsement": "{} Bestätigung",
    "{} endorsements": "{} Bestätigungen",
    "{} in total": "{} insgesamt",
}


class Labels:
    def __init__(self, asked: str) -> None:
        self.language = "de" if asked == "de" else "en"

    def __call__(self, english: str, *values: object) -> str:
        words = GERMAN.get(english, english) if self.language == "de" else english
        return words.format(*values)
