entries:
  get:
    tags: [entries]
    operationId: list_entries
    summary: List entries
    description: The site's entries, newest first by `published_at`, or `created_at` without one.
    x-scope: read:entries
    parameters:
      - name: status
        in: query
        description: Only entries in this state. A scheduled entry is in neither of the others.
        schema: {type: string, enum: [published, draft, scheduled]}
        example: published
      - name: q
        in: query
        description: Only entries whose title contains this text, in any case.
        schema: {type: string}
        example: index
      - name: tag
        in: query
        description: Only entries with the tag of this slug or name. An unknown tag gives none.
        schema: {type: string}
        example: sqlite
      - name: category_id
        in: query
        description: Only entries in the category with this `id`. An unknown one gives none.
        schema: {type: integer, format: int64, minimum: 0, maximum: 999999999999999}
        example: 1
      - name: uncategorized
        in: query
        description: If true, only entries without a category. With `category_id` that gives none.
        schema: {type: boolean, default: false}
      - name: sort
        in: query
        description: There is one order, so this changes nothing.
        schema: {type: string, enum: [recent]}
      - $ref: "../parameters.yaml#/Page"
      - $ref: "../parameters.yaml#/PerPage"
    responses:
      "200": &page
        description: One page of entries.
        content:
          application/json:
            schema: {$ref: "../schemas/entries.yaml#/EntryList"}
            x-example:
              data:
                - id: "1000000002"
                  title: Column order decides what an index is good for
                  slug: column-order-decides-what-an-index-is-good-for
                  content: |
                    An index on `(a, b)` is sorted by `a` first, like a phone book by surname.

                    | Query | Uses it |
                    |---|---|
                    | `a = ?` | yes |
                    | `a = ? ORDER BY b` | yes, with no sorting step |
                    | `b = ?` | rarely |
                  summary: An index on (a, b) helps a search by a, and rarely one by b alone.
                  published_at: "2026-01-19T08:40:00Z"
                  first_published_at: "2026-01-19T08:40:00Z"
                  tag_names: [sqlite, indexes]
                  tags: [{}, {id: "4", name: indexes, slug: indexes}]
                  excerpt: >-
                    An index on (a, b) is sorted by a first, like a phone book by surname. Query
                    Uses it a = ? yes a = ? ORDER BY b yes, with no sorting step b = ? rarely
              meta: {total_count: 2}
        links:
          GetFirst: {operationId: get_entry, parameters: {id: "$response.body#/data/0/id"}}
      "422": {$ref: "../responses.yaml#/ValidationFailed"}
  post:
    tags: [entries]
    operationId: create_entry
    summary: Create an entry
    description: >-
      Stores a draft, or publishes or schedules it at once. Tags, a category and a series that do
      not exist yet are created. The three headers record who wrote it.
    x-scope: write:entries
    parameters:
      - name: X-OpenTIL-Source
        in: header
        description: "`agent` marks the entry as written by an agent; anything else means `human`."
        schema: {type: string}
      - name: X-OpenTIL-Agent
        in: header
        description: The program that wrote the entry. It is stored as `agent_name`.
        schema: {type: string}
      - name: X-OpenTIL-Model
        in: header
        description: The language model that wrote the entry. It is stored as `agent_model`.
        schema: {type: string}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/entries.yaml#/CreateEntryRequest"}
    responses:
      "201":
        description: The new entry.
        content:
          application/json:
            schema: {$ref: "../schemas/entries.yaml#/Entry"}
            x-example: {id: "1000000009", category_id: null, category: null, series: null}
        links:
          Get: {operationId: get_entry, parameters: &id {id: "$response.body#/id"}}
          Update: {operationId: update_entry, parameters: *id}
          Publish: {operationId: publish_entry, parameters: *id}
          Unpublish: {operationId: unpublish_entry, parameters: *id}
          Delete: {operationId: delete_entry, parameters: *id}
      "409":
        description: An entry of this site, perhaps a draft, has the same content.
        content:
          application/json:
            schema: {$ref: "../schemas/entries.yaml#/DuplicateEntry"}

drafts:
  get:
    tags: [entries]
    operationId: list_drafts
    summary: List drafts
    description: The site's drafts, the one changed last first.
    x-scope: read:entries
    parameters:
      - $ref: "../parameters.yaml#/Page"
      - $ref: "../parameters.yaml#/PerPage"
    responses:
      "200":
        <<: *page
        content:
          application/json:
            schema: {$ref: "../schemas/entries.yaml#/EntryList"}
            x-example:
              data:
                - id: "1000000006"
                  title: Why is my WAL file growing?
                  slug: why-is-my-wal-file-growing
                  content: Probably a reader that never finishes. Check before publishing.
                  published: false
                  published_at: null
                  first_published_at: null
                  category_id: null
                  excerpt: Probably a reader that never finishes. Check before publishing.
                  category_name: null
      "422": {$ref: "../responses.yaml#/ValidationFailed"}

entry:
  parameters:
    - $ref: "../parameters.yaml#/EntryId"
  get:
    tags: [entries]
    operationId: get_entry
    summary: Get an entry
    description: Any entry of the site. Reading it here does not count as a view.
    x-scope: read:entries
    responses:
      "200":
        description: The entry.
        content:
          application/json:
            schema: {$ref: "../schemas/entries.yaml#/Entry"}
            x-example: &covering
              title: A covering index never touches the table
              slug: a-covering-index-never-touches-the-table
              content: |
                If an index holds every column that a query needs, SQLite answers from the index alone.

                ```sql
                CREATE INDEX orders_by_day ON orders (day, total);
                EXPLAIN QUERY PLAN SELECT sum(total) FROM orders WHERE day = '2026-01-05';
                ```

                Look for **USING COVERING INDEX** in the plan.
              summary: >-
                Put every column that a query needs into the index, and the table is never read.
              published_at: "2026-01-05T09:15:00Z"
              first_published_at: "2026-01-05T09:15:00Z"
              tag_names: [sqlite, indexes]
              tags: [{}, {id: "4", name: indexes, slug: indexes}]
              content_html: |
                <p>If an index holds every column that a query needs, SQLite answers from the index alone.</p>
                <pre><code class="language-sql"><span class="k">CREATE</span> <span class="k">INDEX</span> <span class="n">orders_by_day</span> <span class="k">ON</span> <span class="n">orders</span> <span class="p">(</span><span class="k">day</span><span class="p">,</span> <span class="n">total</span><span class="p">);</span>
                <span class="k">EXPLAIN</span> <span class="n">QUERY</span> <span class="n">PLAN</span> <span class="k">SELECT</span> <span class="k">sum</span><span class="p">(</span><span class="n">total</span><span class="p">)</span> <span class="k">FROM</span> <span class="n">orders</span> <span class="k">WHERE</span> <span class="k">day</span> <span class="o">=</span> <span class="s1">'2026-01-05'</span><span class="p">;</span>
                </code></pre>
                <p>Look for <strong>USING COVERING INDEX</strong> in the plan.</p>
      "404": {$ref: "../responses.yaml#/NotFound"}
  patch:
    tags: [entries]
    operationId: update_entry
    summary: Change an entry
    description: Changes the fields that are sent. `published` publishes or unpublishes it.
    x-scope: write:entries
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/entries.yaml#/UpdateEntryRequest"}
    responses:
      "200":
        description: The changed entry.
        content:
          application/json:
            schema: {$ref: "../schemas/entries.yaml#/Entry"}
            x-example: {<<: *covering, title: A covering index spares the table}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [entries]
    operationId: delete_entry
    summary: Delete an entry
    description: Removes it for good. Its tags, category and series stay.
    x-scope: delete:entries
    responses:
      "200":
        description: It is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/entries.yaml#/EntryDeleted"}
        links:
          Get: {operationId: get_entry, parameters: {id: $request.path.id}}
      "404": {$ref: "../responses.yaml#/NotFound"}

publish:
  parameters:
    - $ref: "../parameters.yaml#/DraftId"
  post:
    tags: [entries]
    operationId: publish_entry
    summary: Publish an entry
    description: Publishes a draft or a scheduled entry now. A published one stays as it is.
    x-scope: write:entries
    responses:
      "200":
        description: The published entry.
        content:
          application/json:
            schema: {$ref: "../schemas/entries.yaml#/Entry"}
            x-example:
              id: "1000000006"
              title: Why is my WAL file growing?
              slug: why-is-my-wal-file-growing
              content: Probably a reader that never finishes. Check before publishing.
              category_id: null
              content_html: "<p>Probably a reader that never finishes. Check before publishing.</p>\n"
              category: null
              series: null
      "404": {$ref: "../responses.yaml#/NotFound"}

unpublish:
  parameters:
    - $ref: "../parameters.yaml#/EntryId"
  post:
    tags: [entries]
    operationId: unpublish_entry
    summary: Unpublish an entry
    description: Makes it a draft again. `published_at` is cleared and `first_published_at` stays.
    x-scope: write:entries
    responses:
      "200":
        description: The draft.
        content:
          application/json:
            schema: {$ref: "../schemas/entries.yaml#/Entry"}
            x-example: {<<: *covering, published: false, published_at: null}
      "404": {$ref: "../responses.yaml#/NotFound"}
