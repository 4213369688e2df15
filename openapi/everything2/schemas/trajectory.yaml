Trajectory:
  type: object
  required: [data, current_year, back_to_year]
  properties:
    data:
      type: array
      description: >-
        One entry for each month, newest first, including months in which nothing happened.
      items: {$ref: "#/TrajectoryMonth"}
    current_year:
      type: integer
      description: The year of the newest entry, by the server's clock in UTC.
      example: 2026
    back_to_year:
      type: integer
      description: The year in whose January the list ends, as asked for or by default.
      example: 2026
TrajectoryMonth:
  type: object
  description: The whole community's activity in one month.
  required: [year, month, writeup_count, user_count, cool_count, cnw_ratio]
  properties:
    year: {type: integer, description: With four digits., example: 2026}
    month: {type: integer, description: "From 1 for January to 12, in UTC.", example: 3}
    writeup_count:
      type: integer
      description: How many writeups were published in it and still stand.
      example: 8
    user_count:
      type: integer
      description: How many different authors have a writeup that was created in it.
      example: 4
    cool_count: {type: integer, description: How many C!s were given in it., example: 4}
    cnw_ratio:
      type: string
      description: >-
        `cool_count` divided by `writeup_count`, as text with two decimals. `0.00` if there were no
        writeups.
      example: "0.50"
