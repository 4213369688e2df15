create:
  post:
    tags: [node_backups]
    operationId: create_node_backup
    summary: Zip an author's texts
    description: |
      Makes a zip of the caller's writeups and drafts, and says where to download it.

      | File | Holds |
      |---|---|
      | `text/<name>.txt` | The `doctext` exactly, in UTF-8 |
      | `html/<name>.html` | A `<base href>` line, then the text without unsafe tags and with its bracket links expanded |

      `<name>` is the title, with `-` for anything but letters, digits, spaces and `&#;()`. A draft
      adds ` (draft)`, and a repeated name ` (1)`, ` (2)` and so on. The title is cut at 234 bytes,
      so that file systems take the name.

      A zip holds up to 20,000 nodes and 50 MB before compression, and may take 10 seconds of CPU
      time, which only dense markup needs. Its URL works for 24 hours, or until the caller has made
      five newer ones, and not while the caller is locked. A member may make 60 an hour.
    x-refusals:
      guest: {status: 200, error: Login required}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/node_backups.yaml#/NodeBackupRequest"}
    responses:
      "200":
        description: >-
          The zip is ready, or `Login required`, `User '<name>' not found`, `No content type
          selected`, `No content found to back up`, or a sentence if there is too much for one zip.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/node_backups.yaml#/NodeBackup"
                - $ref: "../schemas/common.yaml#/Failure"
