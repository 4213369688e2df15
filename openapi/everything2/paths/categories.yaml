list:
  get:
    tags: [categories]
    operationId: list_categories
    summary: List the categories that one may add to
    description: Each list is sorted by title.
    x-refusals:
      guest: &guests {status: 401, error: Must be logged in}
    parameters:
      - name: node_id
        in: query
        description: Leaves out the categories that hold this node already.
        schema: {type: integer, format: int64}
        x-adjust: {invalid: 0}
    responses:
      "200":
        description: The categories.
        content:
          application/json:
            schema: {$ref: "../schemas/categories.yaml#/CategoryLists"}
            example:
              success: 1
              your_categories:
                - node_id: 2200030
                  title: Elevenses
                  author_user: 2200007
                  author_username: kettle club
              public_categories:
                - node_id: 2200029
                  title: The sea
                  author_user: 779713
                  author_username: Guest User
              other_categories: []
              is_editor: 0
        links:
          Add:
            operationId: add_to_category
            requestBody: {category_id: "$response.body#/public_categories/0/node_id"}
          Describe:
            operationId: describe_category
            requestBody: &first {node_id: "$response.body#/public_categories/0/node_id"}
          Settings: {operationId: update_category_settings, requestBody: *first}
      "401": &guest
        description: The caller is a guest.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: Must be logged in}

add_member:
  post:
    tags: [categories]
    operationId: add_to_category
    summary: Add a node to a category
    description: For its owners and editors, and for any member if it is public. The node goes last.
    x-refusals:
      guest: *guests
      role: {status: 403, error: You cannot add to this category}
      body: {status: 400, error: category_id and node_id are required}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/categories.yaml#/CategoryAddition"}
    responses:
      "200":
        description: It is in the category.
        content:
          application/json:
            schema: {$ref: "../schemas/categories.yaml#/AddedToCategory"}
            example: {success: 1, message: Node added to category, category_title: The sea}
        links:
          Remove:
            operationId: remove_from_category
            requestBody:
              node_id: "$request.body#/category_id"
              member_id: "$request.body#/node_id"
          Reorder:
            operationId: reorder_category
            requestBody: {node_id: "$request.body#/category_id"}
      "400": &invalid
        description: A field is missing or not valid.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: node_id is required}
      "401": *guest
      "403":
        description: The caller may not add to it, or the node is barred from categories.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: You cannot add to this category}
      "404":
        description: "`Category not found`, `Node is not a category` or `Target node not found`."
        content: &not_found
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: Category not found}
      "409":
        description: The category holds it already.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: Node is already in this category}

remove_member:
  post:
    tags: [categories]
    operationId: remove_from_category
    summary: Remove a node from a category
    description: For its owners and editors. Only editors may do so in a public one.
    x-refusals:
      guest: *guests
      role: &managers {status: 403, error: You cannot manage members of this category}
      body: {status: 400, error: node_id and member_id are required}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/categories.yaml#/CategoryRemoval"}
    responses:
      "200": &done
        description: Done.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/OkMessage"}
            example: {success: 1, message: Member removed from category}
      "400": *invalid
      "401": *guest
      "403": &no_manager
        description: The caller may not manage its members.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: You cannot manage members of this category}
      "404":
        description: >-
          `Category not found`, `Node is not a category` or `Member not found in category`.
        content: *not_found

reorder_members:
  post:
    tags: [categories]
    operationId: reorder_category
    summary: Reorder a category
    description: >-
      For its owners and editors. Ids that it does not hold are ignored, and members that are left
      out stay, after the listed ones.
    x-refusals:
      guest: *guests
      role: *managers
      node_id: &no_category {status: 400, error: node_id is required}
      member_ids: {status: 400, error: member_ids array is required}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/categories.yaml#/CategoryOrder"}
    responses:
      "200":
        <<: *done
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/OkMessage"}
            example: {success: 1, message: Member order updated}
      "400": *invalid
      "401": *guest
      "403": *no_manager
      "404": &missing
        description: "`Category not found` or `Node is not a category`."
        content: *not_found

update:
  post:
    tags: [categories]
    operationId: describe_category
    summary: Change a category's description
    description: For its owners and admins, and for any member if it is public.
    x-refusals:
      guest: *guests
      role: {status: 403, error: You do not have permission to edit this category}
      node_id: *no_category
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/categories.yaml#/CategoryDescription"}
    responses:
      "200":
        <<: *done
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/OkMessage"}
            example: {success: 1, message: Category updated successfully}
      "400": *invalid
      "401": *guest
      "403":
        description: The caller may not edit it.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: You do not have permission to edit this category}
      "404": *missing

update_meta:
  post:
    tags: [categories]
    operationId: update_category_settings
    summary: Rename a category or change its owner
    description: With nothing to change, the message is `No changes to save`.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      guest: *guests
      role: {status: 403, error: Only editors can change category settings}
      node_id: *no_category
      author_user: {status: 400, error: Invalid owner}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/categories.yaml#/CategorySettings"}
    responses:
      "200":
        <<: *done
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/OkMessage"}
            example: {success: 1, message: Category settings updated}
      "400": *invalid
      "401": *guest
      "403":
        description: The caller is no editor.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: Only editors can change category settings}
      "404": *missing
      "409":
        description: Another category has the title.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: A category named 'The sea' already exists}

lookup_owner:
  get:
    tags: [categories]
    operationId: look_up_owner
    summary: Look up a possible owner
    description: Tries users first, then usergroups.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      guest: *guests
      role: {status: 403, error: Only editors can lookup owners}
      name: {status: 400, error: name parameter is required}
    parameters:
      - name: name
        in: query
        required: true
        description: That of a user or usergroup, in any case. It is trimmed.
        schema: {type: string, pattern: "\\S"}
        example: kettle club
    responses:
      "200":
        description: The node, if one was found.
        content:
          application/json:
            schema: {$ref: "../schemas/categories.yaml#/OwnerLookup"}
      "400": *invalid
      "401": *guest
      "403":
        description: The caller is no editor.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: Only editors can lookup owners}

node_categories:
  get:
    tags: [categories]
    operationId: list_node_categories
    summary: List the categories that hold a node
    description: By title. An unknown node is in none, and so is a draft that the caller may not read.
    security: [{}, {cookie: []}]
    x-refusals:
      node_id: {status: 200, error: node_id is required}
    parameters:
      - name: node_id
        in: query
        required: true
        description: The id of a node of any type.
        schema: {type: integer, format: int64, minimum: 0}
        example: 2200010
    responses:
      "200":
        description: The categories, or `node_id is required` if it is missing or not digits.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/categories.yaml#/NodeCategories"
                - $ref: "../schemas/common.yaml#/Failure"
