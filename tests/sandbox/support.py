TOKEN = "til_token_of_mei"
MEI = {"username": "mei", "tokens": [{"token": TOKEN}]}
NOTE = {"entry": {"content": "Hi"}}


def bad_paths(answer):
    assert answer.status_code == 422
    return [error["path"] for error in answer.json()["errors"]]


def journal(server, **filters):
    return (
        server.controller().get("/requests", params=filters).raise_for_status().json()["requests"]
    )
