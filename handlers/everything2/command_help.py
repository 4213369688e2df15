"""What Virgil answers to `/help`."""

from triptych.everything2.talk.commands import EGG_VERBS

_TEXTS = {
    "me whisper sing death": "/me, /me's, /whisper, /sing and /death set the tone of your line.",
    "msg tell": (
        "/msg NAME text writes to a user or to one of your groups, and /msg {A B} text to several. "
        "Put ? after the name to reach only those online, and type _ for a space."
    ),
    "invite": "/invite NAME asks somebody to the room that you are in.",
    "roll flip": (
        "/roll 3d6+1 throws three dice and adds one, /roll 4d6keep3 counts the best three of four, "
        "and /flip tosses a coin."
    ),
    "eggs egg": f"/VERB NAME spends an easter egg to give 3 GP. Verbs: {', '.join(EGG_VERBS)}.",
    "fireball sanctify": "From level 15, /fireball NAME and /sanctify NAME turn an egg into 5 GP.",
    "chatteroff chatteron": "/chatteroff holds back your public lines until you type /chatteron.",
    "borg": "With /borg NAME reason, a chanop has EDB silence somebody for seven minutes.",
    "macro": (
        "With /macro NAME words, an editor runs the /say lines saved under that name. $1 is the "
        "first word, $2+ the second and all after it, $* all of them, and $0 your own name."
    ),
}
_INDEX = f"Type /help and one of: {', '.join(words.split()[0] for words in _TEXTS)}."
TOPICS = {"": _INDEX} | {word: text for words, text in _TEXTS.items() for word in words.split()}
