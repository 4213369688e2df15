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
    # It shows what an entry's Markdown can hold.
    - id: "1000000008"
      site: mei
      title: Retries need jitter
      summary: Clients that fail together retry together, unless each waits for a random time.
      content: |
        Clients that fail together also retry together, and knock the server over again.[^herd]
        A random wait spreads them out. If you only want the code, it is [below](#the-loop).

        > [!NOTE]
        > Retry only what is safe to send twice. A `GET` is, and most payments are not.

        ## How long to wait

        With a base of $b$ seconds and a cap of $c$, the wait after failure $n$ is drawn evenly:

        $$
        w_n \sim U\bigl(0, \min(c, b \cdot 2^{n-1})\bigr)
        $$

        So a client never waits more than $\frac{c}{2}$ on average.

        | Failure | Capped | Longest wait |
        |:---|:---:|---:|
        | First | no | 0.5 s |
        | Fourth | no | 4.0 s |
        | Seventh | yes | 30.0 s |

        ## The loop

        ```mermaid
        flowchart LR
          accTitle: A request is sent again after a random wait, until it succeeds
          send[Send] --> ok{Worked?}
          ok -- yes --> done([Done])
          ok -- no --> wait[Wait at random]
          wait --> send
        ```

        ```go
        // Retry calls send until it works, and gives up after seven failures.
        func Retry(send func() error) (err error) {
            for n := range 7 {
                if err = send(); err == nil {
                    return nil
                }
                longest := min(30*time.Second, 500*time.Millisecond<<n)
                time.Sleep(rand.N(longest))
            }
            return fmt.Errorf("gave up: %w", err)
        }
        ```

        > [!WARNING]
        > Our status page polled from a <script> tag with no wait at all. That cost us $40 on
        > Monday and $55 on Tuesday.

        <details>
        <summary>Watching it happen</summary>

        Point $API_URL at https://example.org/busy: it always answers 503. Stop with
        <kbd>Ctrl</kbd>+<kbd>C</kbd>.

        ```worker-log
        11:20:00.0 attempt 1 failed, waiting 0.3 s
        11:20:00.3 attempt 2 failed, waiting 0.9 s
        ```

        </details>

        ## Still to do

        - [x] Add jitter to the ~~cron job~~ worker
        - [ ] Honour `Retry-After`
        - [ ] Test it against <img src="../docs/static/logo.svg" alt="" width="16"> Triptych's faults

        [^herd]: This is known as a thundering herd.
      tag_names: [go, concurrency]
      published: true
      published_at: 20260218T192000+08
