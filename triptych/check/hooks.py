"""Ties the steering and the referee to schemathesis, for our own runs and for an export's."""

import os
from collections.abc import Callable
from functools import partial
from typing import Any

import requests
import schemathesis
from hypothesis.strategies import sampled_from
from schemathesis import Case, HookContext
from schemathesis.hooks import GLOBAL_HOOK_DISPATCHER
from schemathesis.schemas import BaseSchema

from triptych.check.checks import undeclared_keys
from triptych.check.plan import Plan, load
from triptych.check.referee import Referee
from triptych.check.scene import Scene
from triptych.check.sources import base_path
from triptych.check.steering import Steering
from triptych.check.target import Target
from triptych.kit.errors import SetupError


class _SetLater:
    """Tells schemathesis that a request's credentials are real. The steering supplies them."""

    def get(self, case: Case[Any], context: schemathesis.AuthContext) -> bool:
        return True

    def set(self, case: Case[Any], data: bool, context: schemathesis.AuthContext) -> None:
        pass


def attach(
    schema: BaseSchema, plan: Plan, steering: Steering, referee: Referee
) -> Callable[[], None]:
    """Gives the function that undoes what would outlast the schema."""
    for name, values in plan.formats.items():
        schemathesis.openapi.format(name, sampled_from(values))
    schema.auth(refresh_interval=None)(_SetLater)
    schema.hooks.register_hook_with_name(referee.filter_failure, "filter_failure")
    schema.hooks.register_hook_with_name(steering.after_call, "after_call")
    # This hook exists only for the whole process.
    hook = GLOBAL_HOOK_DISPATCHER.register_hook_with_name(steering.before_call, "before_call")
    return partial(GLOBAL_HOOK_DISPATCHER.unregister, hook)


def install(scene_class: type[Scene]) -> None:
    """Has `schemathesis run` play this scene, in the sandbox at its `--url`."""
    schemathesis.check(undeclared_keys)

    @schemathesis.hook
    def after_load_schema(context: HookContext, schema: BaseSchema) -> None:
        http = requests.Session()
        if schema.config.tls_verify is not None:
            http.verify = schema.config.tls_verify
        scene = scene_class(_named_sandbox(schema, scene_class.api), http)
        scene.probe()
        plan = load(scene.api)
        attach(schema, plan, Steering(plan, scene, schema.config.seed or 0), Referee(plan))


def _named_sandbox(schema: BaseSchema, api: str) -> Target:
    url, base = schema.get_base_url().rstrip("/"), base_path(api)
    if not url.endswith(base):
        raise SetupError(f"--url must be the sandbox's origin followed by {base}, not {url}")
    if not (token := os.environ.get("TRIPTYCH_CONTROL_TOKEN")):
        raise SetupError("Set TRIPTYCH_CONTROL_TOKEN to the sandbox's control token")
    return Target(origin=url.removesuffix(base), writable=True, control_token=token)
