roles: [me, stranger, newcomer, editor, chanop, developer, admin, guest]
probe: get_session
refusal: {success: 0}
# They send mail to invented addresses, or could lock the user out.
sandbox_only: [sign_up, edit_profile, delete_user, lock_account]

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
  - operations: [sign_up]
    body: {username: $name}
  - operations: [list_user_writeups]
    query: {username: $writeup.author.title}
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
  - operations: [create_e2node, create_usergroup, create_poll]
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
  - operations: [get_weblog]
    path: {id: $weblog.node_id}
  - operations: [add_weblog_entry]
    path: *group
    body: {to_node: $document.node_id}
  - operations: [remove_weblog_entry]
    path: {id: $weblog.node_id, to_node: $document.node_id}

  # Drafts
  - operations: [get_draft, update_draft, delete_draft]
    path: &draft {id: $draft.node_id}
  - operations: [choose_parent]
    path: *draft
    body: {e2node_id: $e2node.node_id}
  - operations: [publish_draft]
    path: *draft
    body: {parent_e2node: $e2node.node_id, wrtype_writeuptype: 250}
  - operations: [republish_draft]
    path: {id: $removed_draft.node_id}
    body: {e2node_id: $e2node.node_id, wrtype_writeuptype: 250}
  - operations: [autosave]
    body: {node_id: $draft.node_id}
  - operations: [list_autosaves, list_versions]
    path: {id: $version.node_id}
  - operations: [restore_autosave, delete_autosave]
    path: {id: $version.autosave_id}

  # Votes, C!s, categories and polls
  - operations: [cast_vote, award_cool]
    as: stranger
    path: {id: $writeup.node_id}
  - operations: [get_reputation]
    query: {writeup_id: $praised.node_id}
  - operations: [toggle_editor_cool, toggle_bookmark, list_node_notes, create_node_note,
      repair_e2node, set_order_lock, get_e2node_lock, set_e2node_lock]
    path: &e2node {id: $e2node.node_id}
  - operations: [list_endorsements]
    path: {editor_id: $editor.id}
  - operations: [add_to_category]
    body: {category_id: $category.node_id, node_id: $document.node_id}
  - operations: [remove_from_category]
    body: {node_id: $category.node_id, member_id: $e2node.node_id}
  - operations: [reorder_category]
    body: {node_id: $category.node_id, member_ids: [$e2node.node_id]}
  - operations: [describe_category]
    body: {node_id: $category.node_id}
  - operations: [update_category_settings]
    body: {node_id: $category.node_id, author_user: $stranger.id, title: $name}
  - operations: [look_up_owner]
    query: {name: $me.name}
  - operations: [set_current_poll, delete_poll, delete_poll_votes]
    body: {poll_id: $poll.node_id}
  - operations: [vote_in_poll]
    body: {poll_id: $poll.node_id, choice: 1}
  - operations: [give_star, give_votes, give_cool, give_egg]
    body: {recipient: $stranger.name}

  # Talk
  - operations: [list_messages, count_messages]
    as: recipient
    query: {for_user: $me.id}
  - operations: [send_message]
    body: {for_id: $stranger.id, send_as: $absent}
  - operations: [get_message, archive_message, unarchive_message, delete_message]
    path: {id: $message.message_id}
  - operations: [delete_sent_message]
    path: {id: $sent_message.message_id}
  - operations: [send_mass_message]
    body: {recipients: [$me.name]}
  - operations: [start_ignoring]
    body: {ignore: $stranger.name}
  - operations: [add_interaction]
    body: {username: $stranger.name, node_id: $stranger.id}
  - operations: [get_ignore, stop_ignoring, get_interaction, update_interaction, delete_interaction]
    path: {id: $ignored.id}
  - operations: [list_notifications]
    as: subscriber
  - operations: [dismiss_notification]
    body: {notified_id: $notification.notified_id}
  - operations: [change_room]
    body: {room_id: $room.node_id}
  - operations: [create_room]
    body: {room_title: $name}
  - operations: [bounce_users]
    body: {usernames: [$me.name], room_title: $room.title}
  - operations: [delete_personal_link]
    as: collector
    path: {index: 0}

  # Staff tools
  - operations: [list_nodes]
    query: {type_id: 15}
  - operations: [hide_writeup, show_writeup, remove_writeup, toggle_insurance]
    path: {id: $writeup.node_id}
  - operations: [take_back_vote, take_back_cool]
    path: {id: $praised.node_id}
  - operations: [delete_node_note]
    path: {id: $e2node.node_id, note_id: $note.nodenote_id}
  - operations: [list_suspensions]
    path: {username: $suspended.name}
  - operations: [suspend_user]
    body: {username: $stranger.name}
  - operations: [unsuspend_user]
    body: {username: $suspended.name}
  - operations: [lock_account]
    path: {id: $stranger.id}
  - operations: [unlock_account]
    path: {id: $locked.id}
  - operations: [create_firmlink]
    path: *e2node
    body: {to_node: $second_e2node.title}
  - operations: [delete_firmlink]
    path: {id: $firmlinked.node_id, target_id: $second_e2node.node_id}
  - operations: [rename_e2node]
    path: *e2node
    body: {new_title: $name}
  - operations: [reorder_writeups]
    path: *e2node
    body: {writeup_ids: [$writeup.node_id]}
  - operations: [list_softlinks, delete_softlinks]
    path: {id: $softlinked.node_id}
    body: {delete_ids: [$second_e2node.node_id]}
  - operations: [preview_reparenting]
    query: {old_writeup_id: $writeup.node_id, new_e2node_id: $second_e2node.node_id}
  - operations: [reparent_writeups]
    body: {new_e2node_id: $second_e2node.node_id, writeup_ids: [$writeup.node_id]}
  - operations: [get_system_node, edit_system_node]
    path: {id: 91}
    body: {title: $name, maintainedby_user: $admin.id}
  - operations: [get_node_fields, set_node_fields]
    path: {id: $document.node_id}
    body: {fields: *new_title}
  - operations: [get_node_parameters]
    query: {node_id: $protected.node_id}
  - operations: [set_node_parameter]
    body: {node_id: $e2node.node_id}
  - operations: [delete_node_parameter]
    body: {node_id: $protected.node_id, param_name: prevent_nuke}
