inspector:
  get:
    tags: [inspector]
    operationId: show_inspector
    summary: Open the inspector
    description: >-
      A page that shows calls as they arrive and coverage, with controls for reset, the clock,
      snapshots and faults. It needs no token to load, and asks for it.
    security: []
    responses:
      "200":
        description: The page.
        content:
          text/html:
            schema: {type: string}
            example: <!doctype html>
