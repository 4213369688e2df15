"""Tokens, passwords and signatures."""

import hashlib
import os
import secrets
import threading
from functools import cached_property

from argon2 import PasswordHasher, profiles
from argon2.exceptions import InvalidHashError, VerificationError
from itsdangerous import URLSafeSerializer

from triptych.kit import randomness, threads
from triptych.kit.threads import Pool


def digest(secret: str) -> str:
    """What is stored in place of a token. Tokens are random, so a fast hash is enough."""
    return hashlib.sha256(secret.encode()).hexdigest()


def same(given: str, expected: str) -> bool:
    return secrets.compare_digest(given.encode(), expected.encode())


class Passwords:
    """Argon2id. It is slow on purpose: call it inside `db.commit_and_release()`."""

    def __init__(self, *, quick: bool = False) -> None:
        profile = profiles.CHEAPEST if quick else profiles.RFC_9106_LOW_MEMORY
        self._hasher = PasswordHasher.from_parameters(profile)
        # Each hash takes 64 MiB, so a burst of logins has to queue.
        self._slots = threading.Semaphore(min(os.cpu_count() or 1, 4))

    def hash(self, password: str) -> str:
        return self._hash(password, randomness.token_bytes(self._hasher.salt_len))

    def _hash(self, password: str, salt: bytes) -> str:
        threads.require(Pool.PASSWORDS)
        with self._slots:
            return self._hasher.hash(password, salt=salt)

    def verify(self, password: str, stored: str | None) -> bool:
        """Takes as long for an account without a password, or for no account, as for any other."""
        threads.require(Pool.PASSWORDS)
        candidate = stored or self._decoy
        try:
            with self._slots:
                return self._hasher.verify(candidate, password) and stored is not None
        except (VerificationError, InvalidHashError):
            return False

    @cached_property
    def _decoy(self) -> str:
        """It lets nobody in, so it needs no secret."""
        return self._hash("", bytes(self._hasher.salt_len))


class Signer:
    """Makes JSON values that a client can read but not alter, such as cookies and cursors."""

    def __init__(self, secret: str) -> None:
        self._serializer = URLSafeSerializer(
            secret, signer_kwargs={"digest_method": hashlib.sha256}
        )

    def sign(self, purpose: str, value: object) -> str:
        return self._serializer.dumps(value, salt=purpose)

    def unsign(self, purpose: str, text: str) -> object:
        """The value, or None unless this service signed `text` for this purpose."""
        payload, _, signature = text.encode(errors="replace").rpartition(b".")
        # Compared as text: Base64 has spare bits, so several texts decode to one signature.
        expected = self._serializer.make_signer(purpose).get_signature(payload)
        if not secrets.compare_digest(signature, expected):
            return None
        value: object = self._serializer.load_payload(payload)
        return value
