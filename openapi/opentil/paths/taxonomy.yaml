tags:
  get:
    tags: [taxonomy]
    operationId: list_tags
    summary: List tags
    description: The site's tags. One that no entry uses any more stays, with a count of 0.
    x-scope: read:entries
    parameters:
      - name: sort
        in: query
        description: "`popular` puts the most used first, and `alphabetical` orders by slug."
        schema: {type: string, enum: [popular, alphabetical], default: popular}
      - name: with_entries
        in: query
        description: If true, leaves out the tags that no entry has.
        schema: {type: boolean, default: false}
      - $ref: "../parameters.yaml#/Page"
      - $ref: "../parameters.yaml#/PerPage"
    responses:
      "200":
        description: One page of tags.
        content:
          application/json:
            schema: {$ref: "../schemas/taxonomy.yaml#/TagList"}
            x-example: {meta: {total_count: 5}}
        links:
          Entries: {operationId: list_entries, parameters: {tag: "$response.body#/data/0/slug"}}
      "422": {$ref: "../responses.yaml#/ValidationFailed"}

categories:
  get:
    tags: [taxonomy]
    operationId: list_categories
    summary: List categories
    description: All of the site's categories, in the order in which they were created.
    x-scope: read:entries
    responses:
      "200":
        description: The categories.
        content:
          application/json:
            schema: {$ref: "../schemas/taxonomy.yaml#/CategoryList"}
            x-example:
              data:
                - {}
                - id: "2"
                  name: Tools
                  slug: tools
                  description: The shell, Git and editors
                  entries_count: 1
                  position: 1

taxonomy:
  get:
    tags: [taxonomy]
    operationId: get_taxonomy
    summary: Get all categories, tags and series
    description: Everything that an entry can be filed under, without paging.
    x-scope: read:entries
    responses:
      "200":
        description: The three lists.
        content:
          application/json:
            schema: {$ref: "../schemas/taxonomy.yaml#/Taxonomy"}
