Proficiency:
  type: string
  description: A mother tongue, or a level of the European framework from `a1` up to `c2`.
  enum: [native, a1, a2, b1, b2, c1, c2]
PublicLanguage:
  type: object
  required: [code, name, proficiency, level]
  properties:
    code:
      type: string
      description: Its ISO 639-1 code. Requests call it `language_code`.
      example: de
    name: {type: string, description: What the language is called in English., example: German}
    proficiency: {$ref: "#/Proficiency"}
    level:
      type: string
      description: "`proficiency` for display: `Native`, or the level in upper case."
      example: Native
    preferred:
      type: boolean
      description: True on the first of a list of several. Absent everywhere else.
Language:
  allOf: [$ref: "sections.yaml#/Identified", $ref: "#/PublicLanguage"]
  example: {id: 0000de30-0000-7000-8000-000000000271, code: de, name: German, proficiency: native, level: Native}
LanguageChanges:
  type: object
  properties:
    language_code:
      type: string
      description: An ISO 639-1 code in lower case. You can list each language once.
      pattern: "^[a-z]{2}$"
    proficiency: {$ref: "#/Proficiency"}
  example: {proficiency: c2}
NewLanguage:
  allOf: [$ref: "#/LanguageChanges"]
  required: [language_code, proficiency]
  example: {language_code: sv, proficiency: a2}
