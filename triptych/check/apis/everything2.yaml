roles: [me, stranger, newcomer, editor, chanop, developer, admin, guest]
probe: get_session
rate_limit: {operations: [echo_version], as: guest}
refusal: {success: 0}
# They send mail to invented addresses, or could lock the user out.
sandbox_only: [sign_up, request_password_reset, edit_profile, delete_user, lock_account]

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
  - operations: [request_password_reset]
    body: {who: $stranger.name, password: battery-staple, passwordConfirm: battery-staple}
  - operations: [upload_user_picture]
    body: {imgsrc_file: $png, target_user_id: $absent}
  - operations: [approve_user_picture, delete_user_picture]
    body: {userId: $pictured.id}

  # Nodes
  - operations: [find_node, find_e2node]
    path: {type: e2node, title: $e2node.title}
  - operations: [find_user]
    path: {type: user, title: $me.name}
  - operations: [find_usergroup]
    path: {type: usergroup, title: $group.title}
  - operations: [find_writeup]
    path: {type: writeup, title: $writeup.title}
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
  - operations: [create_node_backup]
    body: {forNoder: $writeup.author.title, contentType: both}
  - operations: [unlink_weblog_entry]
    body: {weblog_id: $weblog.node_id, node_id: $document.node_id}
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
  - operations: [list_node_categories]
    query: {node_id: $categorized.node_id}
  - operations: [look_up_owner]
    query: {name: $me.name}
  - operations: [set_current_poll, delete_poll, delete_poll_votes]
    body: {poll_id: $poll.node_id}
  - operations: [vote_in_poll]
    body: {poll_id: $poll.node_id, choice: 1}
  - operations: [give_star, give_votes, give_cool, give_egg, sanctify_user]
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
  - operations: [buy_costume]
    as: reveller
    body: {costume: $name}
  - operations: [remove_costume]
    body: {username: $costumed.name}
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
  - operations: [rename_e2nodes]
    body: {renames: [{from: $e2node.title, to: $name}]}
  - operations: [delete_nodeshells]
    body: {nodeshells: [$e2node.title]}
  - operations: [resurrect_node]
    body: {node_id: $deleted.node_id, source: tomb}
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

provocations:
  - status: 400
    cause: a version that does not exist
    headers: {Accept: application/vnd.e2.v99+json}
  - status: 410
    cause: a version that is gone
    headers: {Accept: application/vnd.e2.v1+json}
  - status: 403
    cause: a browser's request from another site
    only: writes
    headers: {Sec-Fetch-Site: cross-site}
  - operations: [get_node]
    status: 403
    cause: another user's draft
    as: stranger
    path: {id: $draft.node_id}
  - operations: [find_node]
    status: 403
    cause: another user's draft
    as: stranger
    path: {type: draft, title: $draft.title}
  - operations: [get_sanctity]
    status: 404
    cause: a name that nobody has
    query: {username: $name}
  - operations: [autosave]
    status: 404
    cause: an id that names nothing
    body: {node_id: 999999999}
  - operations: [dismiss_notification]
    status: 404
    cause: an id that names nothing
    body: {notified_id: 999999999}
  - operations: [edit_system_node]
    status: 409
    cause: another nodelet's title
    body: {title: Chatterbox}

relaxations:
  # Refusals that come as 200
  - operations: [sign_up, lookup_user, edit_profile, remove_group_members, reorder_group_members,
      describe_usergroup, transfer_usergroup, set_weblog_label, save_document, complete_name,
      list_user_writeups, list_nodes, publish_draft, republish_draft, cast_vote, get_reputation,
      list_neglected_writeups, award_cool, toggle_editor_cool, list_cools, list_endorsements,
      toggle_bookmark, create_poll, set_current_poll, delete_poll, give_star, buy_votes, give_votes,
      give_cool, set_topic, buy_eggs, give_egg, list_levels, send_mass_message, add_interaction,
      get_interaction, update_interaction, post_chatter, bounce_users, get_weblog, add_weblog_entry,
      remove_weblog_entry, create_firmlink, delete_firmlink, repair_e2node, set_order_lock,
      rename_e2node, get_e2node_lock, set_e2node_lock, reorder_writeups, list_softlinks,
      delete_softlinks, preview_reparenting, reparent_writeups, lock_account, unlock_account,
      get_node_fields, set_node_fields, get_node_parameters, set_node_parameter,
      delete_node_parameter, list_node_categories, unlink_weblog_entry, update_weblog_menu,
      rename_e2nodes, delete_nodeshells, resurrect_node, create_node_backup, request_password_reset,
      upload_user_picture, approve_user_picture, delete_user_picture, sanctify_user, buy_costume,
      remove_costume, set_staff_preferences]
    check: negative_data_rejection
    status: 200
    answer: '"success":(0|false)|^\{"error":'
    because: They refuse bad input with a 200.
  - operations: [edit_profile, list_nodes, cast_vote, list_neglected_writeups, award_cool,
      toggle_editor_cool, toggle_bookmark, set_current_poll, delete_poll, send_mass_message,
      add_weblog_entry, remove_weblog_entry, create_firmlink, delete_firmlink, repair_e2node,
      set_order_lock, rename_e2node, get_e2node_lock, set_e2node_lock, reorder_writeups,
      list_softlinks, delete_softlinks, preview_reparenting, reparent_writeups, get_node_parameters,
      set_node_parameter, delete_node_parameter, unlink_weblog_entry, create_node_backup,
      upload_user_picture, approve_user_picture, delete_user_picture, get_sanctify_status,
      sanctify_user, buy_costume, remove_costume]
    check: ignored_auth
    status: 200
    answer: logged in|Login required|Access denied|access required
    because: &soft_guests They refuse a guest with a 200.
  - operations: [rename_e2nodes, delete_nodeshells]
    check: ignored_auth
    status: 200
    answer: Permission denied
    because: *soft_guests

  # Input that is taken although a typed client would not send it
  - operations: [complete_name, list_user_writeups, list_nodes, list_drafts, search_drafts,
      list_new_writeups, list_neglected_writeups, list_cools, list_editor_cools, list_categories,
      list_polls, list_levels, get_trajectory, list_messages, count_messages, list_chatter,
      get_weblog]
    check: negative_data_rejection
    status: 200
    input: [archive, archived, back_to_year, filter_hidden, first_level, for_user, for_usergroup,
      group_id, limit, max_votes, min_rep, node_id, offset, outbox, page, per_page, room,
      second_level, startat, type_id]
    because: What is no number means the default, and what is too large is clamped.
  - operations: [update_node, update_user, update_usergroup, update_e2node, update_writeup,
      create_draft, preview_draft, buy_eggs, update_interaction, repair_e2node, set_order_lock,
      set_e2node_lock, delete_softlinks, remove_writeup, update_weblog_menu, create_node_backup,
      set_staff_preferences]
    check: negative_data_rejection
    status: 200
    input: [null body]
    because: A body of `null` counts as `{}`.
  - operations: [list_autosaves, delete_interaction]
    check: negative_data_rejection
    status: 200
    input: [id]
    because: &huge_id An id beyond 64 bits is an unknown one, and for these that is no error.
  - operations: [list_node_categories]
    check: negative_data_rejection
    status: 200
    input: [node_id]
    answer: '"categories":\[\]'
    because: *huge_id

  # Rules that a schema cannot state
  - operations: [leave_usergroup]
    check: positive_data_acceptance
    status: 400
    answer: not a member
    because: The caller must be in the group.
  - operations: [create_writeup]
    check: positive_data_acceptance
    status: 400
    answer: ^$
    because: The e2node and the type must exist.
  - operations: [send_message, start_ignoring]
    check: positive_data_acceptance
    status: 400
    answer: ^$
    because: One of the two fields must name a user or usergroup.
  - operations: [update_category_settings]
    check: positive_data_acceptance
    status: 400
    answer: Owner must be a user or usergroup
    because: The id of the new owner must be a user's or a usergroup's.
  - operations: [republish_draft]
    check: positive_data_acceptance
    status: 400
    answer: Only removed drafts|Invalid (writeuptype|e2node) ID|(e2node_title|writeuptype) is required
    because: The draft must have been removed, and the request must name an e2node and a type.
  - operations: [choose_parent, publish_draft]
    check: positive_data_acceptance
    status: 400
    answer: No draft has the id 0
    because: These routes match the id 0, and then refuse it as malformed.
  - operations: [remove_writeup]
    check: positive_data_acceptance
    status: 400
    answer: Reason required
    because: An editor must give a reason, and the author need not.
  - operations: [vote_in_poll]
    check: positive_data_acceptance
    status: 400
    answer: already voted|not open|must be between
    because: A member votes once, in an open poll, for one of its options.
  - operations: [set_subscriptions]
    check: positive_data_acceptance
    status: 400
    answer: invalid_notification_id|notification_not_found
    because: The keys must be ids of kinds of notification.
  - operations: [delete_personal_link]
    check: positive_data_acceptance
    status: 400
    answer: out of range
    because: The caller must have a link at that place.
  - operations: [suspend_user, unsuspend_user]
    check: positive_data_acceptance
    status: 400
    answer: (Not|Already) suspended
    because: The suspension must not be as asked already.
  - operations: [bestow_eggs, give_hugs]
    check: positive_data_acceptance
    status: 400
    answer: No users provided
    because: One of the two lists must be sent.
  - operations: [take_back_vote, take_back_cool]
    check: positive_data_acceptance
    status: 400
    answer: No (vote|C!) found
    because: The caller must have given one.
  - operations: [create_room]
    check: positive_data_acceptance
    status: 400
    answer: reserved|characters or less|required
    because: The title is trimmed before it is judged, and two are reserved.
  - operations: [clone_node, clone_user]
    check: positive_data_acceptance
    status: 400
    answer: No user may have this name|reserved|characters or less|cannot be empty
    because: The rules for the title are those of the original's type.
  - operations: [add_personal_link, replace_personal_links]
    check: positive_data_acceptance
    status: 400
    answer: Cannot add more|exceed|cannot be empty
    because: The limits count what is stored already, after screening.
  - operations: [replace_personal_links]
    check: positive_data_acceptance
    status: 413
    because: &small_body The body may have 32 KiB, however many links it holds.
  - operations: [replace_personal_links]
    check: negative_data_rejection
    status: 413
    because: *small_body
