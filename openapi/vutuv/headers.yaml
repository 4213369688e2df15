RateLimitLimit:
  description: Requests that the token may make in a clock hour.
  schema: {type: integer, example: 5000}
RateLimitRemaining:
  description: Requests left in this clock hour.
  schema: {type: integer, example: 4999}
ContentSignal:
  description: What search engines and language models may do with the page.
  schema: {type: string, example: "ai-train=yes, search=yes, ai-input=yes"}
RobotsTag:
  description: Sent when the page is opted out of search, of language models, or of both.
  schema: {type: string, example: "noindex, noai, noimageai"}
ClosedContentSignal:
  description: Closes the page to search engines and language models, whatever the member's flags say.
  schema: {type: string, example: "ai-train=no, search=no, ai-input=no"}
ClosedRobotsTag:
  description: Closes the page to crawlers, whatever the member's flags say.
  schema: {type: string, example: "noindex, noai, noimageai"}
