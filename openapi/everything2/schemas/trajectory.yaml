Trajectory:
  type: object
  required: [data, current_year, back_to_year]
  properties:
    data: {type: array, items: {$ref: "#/TrajectoryMonth"}}
    current_year: {type: integer, example: 2026}
    back_to_year: {type: integer, example: 2026}
TrajectoryMonth:
  type: object
  required: [year, month, writeup_count, user_count, cool_count, cnw_ratio]
  properties:
    year: {type: integer, example: 2026}
    month: {type: integer, example: 1}
    writeup_count: {type: integer, description: Writeups published., example: 8}
    user_count: {type: integer, description: Authors of the writeups created., example: 5}
    cool_count: {type: integer, description: C!s given., example: 6}
    cnw_ratio: {type: string, description: "C!s per writeup, with two decimals.", example: "0.75"}
