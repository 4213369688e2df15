trajectory:
  get:
    tags: [trajectory]
    operationId: get_trajectory
    summary: Count writeups, authors and C!s by month
    description: Every month from the present one back to January of `back_to_year`.
    x-refusals:
      guest: {status: 403, error: You must be logged in to view site trajectory data.}
    parameters:
      - name: back_to_year
        in: query
        description: >-
          The earliest year to list. Five years ago if it is left out or no number. Before 1999
          counts as 1999.
        schema: {type: integer}
        x-adjust: {min: 1999, max: 9999, invalid: 0}
        example: 2026
    responses:
      "200":
        description: The months, newest first.
        content:
          application/json:
            schema: {$ref: "../schemas/trajectory.yaml#/Trajectory"}
            example:
              data:
                - year: 2026
                  month: 3
                  writeup_count: 8
                  user_count: 4
                  cool_count: 4
                  cnw_ratio: "0.50"
                - year: 2026
                  month: 2
                  writeup_count: 0
                  user_count: 0
                  cool_count: 0
                  cnw_ratio: "0.00"
                - year: 2026
                  month: 1
                  writeup_count: 0
                  user_count: 0
                  cool_count: 0
                  cnw_ratio: "0.00"
              current_year: 2026
              back_to_year: 2026
      "403":
        description: The caller is a guest.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: You must be logged in to view site trajectory data.}
