Har:
  type: object
  description: An HTTP Archive 1.2. Its keys are that format's.
  required: [log]
  properties:
    log: {$ref: "#/HarLog"}
HarLog:
  type: object
  description: The archive's one root object.
  required: [version, creator, entries]
  properties:
    version: {type: string, description: "That of the format, always `1.2`.", example: "1.2"}
    creator: {$ref: "#/HarCreator"}
    entries: {type: array, description: "One for each call, oldest first.", items: {$ref: "#/HarEntry"}}
HarCreator:
  type: object
  description: The program that wrote the archive.
  required: [name, version]
  properties:
    name: {type: string, description: Always `Triptych`., example: Triptych}
    version: {type: string, description: As `triptych --version` prints it., example: 0.1.0}
HarEntry:
  type: object
  required: [startedDateTime, time, request, response, cache, timings, comment]
  properties:
    startedDateTime: {type: string, format: date-time, description: "When the call arrived, by the sandbox's clock, to the millisecond.", example: "2026-03-01T09:00:00.000Z"}
    time: {type: number, description: Milliseconds from the request's headers to the answer., example: 1.9}
    request: {$ref: "#/HarRequest"}
    response: {$ref: "#/HarResponse"}
    cache: {type: object, description: "Always empty, since a server knows nothing of its callers' caches.", additionalProperties: {type: string}, example: {}}
    timings: {$ref: "#/HarTimings"}
    comment: {type: string, description: "The call's `problems`, one on a line. Empty if it has none.", example: ""}
HarRequest:
  type: object
  description: What the caller sent.
  required: [method, url, httpVersion, cookies, headers, queryString, headersSize, bodySize]
  properties:
    method: {type: string, description: "As it was sent, in upper case.", example: GET}
    url: {type: string, description: "Absolute, with its query.", example: "http://127.0.0.1:8000/api/v1/site"}
    httpVersion: {type: string, description: Always `HTTP/1.1`., example: HTTP/1.1}
    cookies: {type: array, description: Those of the `cookie` header., items: {$ref: "#/HarPair"}}
    headers: {type: array, description: "In the order in which they were sent, with lower-case names.", items: {$ref: "#/HarPair"}}
    queryString: {type: array, description: "The query's parameters, with their escapes undone.", items: {$ref: "#/HarPair"}}
    postData: {$ref: "#/HarPostData"}
    headersSize: {type: integer, description: "Always -1, for unknown.", example: -1}
    bodySize: {type: integer, description: "In bytes, as it was sent.", example: 0}
HarPostData:
  type: object
  description: The request's body. Absent if it had none, or one that was not text.
  required: [mimeType, text]
  properties:
    mimeType: {type: string, description: "The `content-type` header, or empty.", example: application/json}
    text: {type: string, description: "Decompressed, and cut at 64 KiB.", example: "{}"}
HarResponse:
  type: object
  description: What the caller got.
  required: [status, statusText, httpVersion, cookies, headers, content, redirectURL, headersSize, bodySize]
  properties:
    status: {type: integer, description: 0 where the connection was dropped., example: 200}
    statusText: {type: string, description: "The reason phrase, or empty for a dropped connection.", example: OK}
    httpVersion: {type: string, description: Always `HTTP/1.1`., example: HTTP/1.1}
    cookies: {type: array, description: "Those that it set, without their attributes.", items: {$ref: "#/HarPair"}}
    headers: {type: array, description: "In the order in which they were sent, with lower-case names.", items: {$ref: "#/HarPair"}}
    content: {$ref: "#/HarContent"}
    redirectURL: {type: string, description: "The `location` header, or empty.", example: ""}
    headersSize: {type: integer, description: "Always -1, for unknown.", example: -1}
    bodySize: {type: integer, description: "In bytes, as it was sent.", example: 2}
HarContent:
  type: object
  description: The answer's body.
  required: [size, mimeType]
  properties:
    size: {type: integer, description: "In bytes. Of a compressed body, it is the size of `text`.", example: 2}
    mimeType: {type: string, description: "The `content-type` header, or empty.", example: application/json}
    text: {type: string, description: "Decompressed, and cut at 64 KiB. Absent if there was none, or it was not text.", example: "{}"}
HarTimings:
  type: object
  description: A server sees only how long its caller waited.
  required: [send, wait, receive]
  properties:
    send: {type: number, description: "Always 0, since it is part of `wait`.", example: 0}
    wait: {type: number, description: The same milliseconds as the entry's `time`., example: 1.9}
    receive: {type: number, description: "Always 0, since the call is recorded before its answer leaves.", example: 0}
HarPair:
  type: object
  required: [name, value]
  properties:
    name: {type: string, description: "That of a header, a cookie or a parameter. It may repeat.", example: accept}
    value: {type: string, description: Text that may be empty., example: "*/*"}
