# The examples in openapi/opentil name these ids.
opentil:
  sites:
    - username: mei
      password: correct-horse
      email: mei@example.com
      title: Mei's TIL
      bio: Notes from the engine room, one small thing at a time.
      timezone: Asia/Shanghai
      categories:
        - {id: "1", name: Backend, description: Servers and their databases}
        - {id: "2", name: Tools, description: "The shell, Git and editors"}
      tokens: [{token: til_de300000000000000000000000000001}]
    - username: oskar
      password: correct-horse
      title: Oskar learns to bake
      timezone: Europe/Oslo
      tokens: [{token: til_de300000000000000000000000000002, scopes: ["read:entries"]}]
  entries:
    - id: "1000000001"
      site: mei
      title: A covering index never touches the table
      summary: Put every column that a query needs into the index, and the table is never read.
      content: |
        If an index holds every column that a query needs, SQLite answers from the index alone.

        ```sql
        CREATE INDEX orders_by_day ON orders (day, total);
        EXPLAIN QUERY PLAN SELECT sum(total) FROM orders WHERE day = '2026-01-05';
        ```

        Look for **USING COVERING INDEX** in the plan.
      tag_names: [sqlite, indexes]
      category_name: Backend
      series_name: Indexes up close
      published: true
      published_at: 2026-01-05T09:15:00Z
    - id: "1000000002"
      site: mei
      title: Column order decides what an index is good for
      summary: An index on (a, b) helps a search by a, and rarely one by b alone.
      content: |
        An index on `(a, b)` is sorted by `a` first, like a phone book by surname.

        | Query | Uses it |
        |---|---|
        | `a = ?` | yes |
        | `a = ? ORDER BY b` | yes, with no sorting step |
        | `b = ?` | rarely |
      tag_names: [sqlite, indexes]
      category_name: Backend
      series_name: Indexes up close
      published: true
      published_at: 2026-01-19T08:40:00Z
    - id: "1000000003"
      site: mei
      title: git switch - goes back to the last branch
      content: Like `cd -`, a lone hyphen means "where I just was". `git merge -` takes it too.
      tag_names: [git]
      category_name: Tools
      published: true
      published_at: 2026-02-02T13:05:00Z
    - id: "1000000004"
      site: mei
      title: A nil channel in Go blocks for ever
      content: |
        That is useful in a `select`: set a drained channel to `nil`, and its case is switched off.
      tag_names: [go, concurrency]
      category_name: Backend
      agent_name: Notebook Agent
      published: true
      published_at: 2026-02-16T17:30:00Z
    - id: "1000000005"
      site: mei
      title: Where the spare key is
      content: Only people with the link find an unlisted entry.
      visibility: unlisted
      published: true
      published_at: 2026-02-20T07:00:00Z
    - id: "1000000006"
      site: mei
      title: Why is my WAL file growing?
      content: Probably a reader that never finishes. Check before publishing.
      tag_names: [sqlite]
    - id: "1000000007"
      site: oskar
      title: Cold dough is easier to score
      content: A night in the fridge firms the surface, so the blade cuts instead of dragging.
      tag_names: [bread]
      published: true
      published_at: 2026-01-25T10:00:00Z
