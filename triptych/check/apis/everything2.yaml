roles: [me, stranger, newcomer, editor, chanop, developer, admin, guest]
probe: get_session
refusal: {success: 0}

aims:
  # Sessions and users
  - operations: [log_in]
    body: {username: $me.name, passwd: correct-horse}
  - operations: [lookup_user, get_sanctity]
    query: {username: $me.name}
  - operations: [get_user, update_user]
    path: {id: $me.id}
  - operations: [delete_user, clone_user]
    as: admin
    path: {id: $stranger.id}
    body: &new_title {title: $name}
  - operations: [edit_profile]
    body: {node_id: $me.id}

  # Nodes
  - operations: [find_node, find_user, find_usergroup, find_e2node, find_writeup]
    path: {type: e2node, title: $e2node.title}
  - operations: [get_node, update_node, save_document]
    path: {id: $document.node_id}
  - operations: [delete_node, clone_node]
    as: admin
    path: {id: $document.node_id}
    body: *new_title
  - operations: [create_e2node, create_usergroup]
    body: *new_title
  - operations: [get_e2node]
    path: {id: $e2node.node_id}
  - operations: [update_e2node, delete_e2node, clone_e2node]
    as: admin
    path: {id: $e2node.node_id}
    body: *new_title
  - operations: [create_writeup]
    body: {title: $e2node.title, writeuptype: idea}
  - operations: [get_writeup, update_writeup]
    path: {id: $writeup.node_id}
  - operations: [delete_writeup, clone_writeup]
    as: admin
    path: {id: $writeup.node_id}
    body: *new_title

  # Usergroups
  - operations: [get_usergroup, search_group_candidates, describe_usergroup, set_weblog_label,
      remove_weblog_label]
    path: &group {id: $group.node_id}
  - operations: [update_usergroup, delete_usergroup, clone_usergroup]
    as: admin
    path: *group
    body: *new_title
  - operations: [add_group_members]
    path: *group
    body: [$newcomer.id]
  - operations: [remove_group_members, reorder_group_members]
    path: *group
    body: [$stranger.id]
  - operations: [leave_usergroup]
    as: stranger
    path: *group
  - operations: [transfer_usergroup]
    path: *group
    body: {new_owner_id: $stranger.id}
