# The examples in openapi/everything2/ use these ids, so an item keeps its own.
everything2:
  users:
    - id: 2200001
      title: marlow
      passwd: correct-horse
      level: 12
      GP: 640
      votesleft: 50
      cools: 3
      tokens: 2
      easter_eggs: 4
      email: marlow@example.com
      doctext: <p>I mend boats and write about whatever floats past.</p>
      motto: Measure twice, caulk once
      specialties: Tides, knots, tea
      personal_links: [Slack water, Lapsang souchong, House rules]
      ignores: [hawker]
      subscriptions: [polls]
    - id: 2200002
      title: odile
      passwd: correct-horse
      roles: [editor]
      level: 8
      GP: 210
      votesleft: 50
      cools: 1
      doctext: <p>Send me your drafts. I am gentler than my reputation.</p>
      mission: Fewer adverbs
    - id: 2200003
      title: root
      passwd: correct-horse
      roles: [admin, developer, clientdev]
      level: 15
      GP: 1000
      votesleft: 50
      cools: 5
      tokens: 3
      easter_eggs: 5
      doctext: <p>Keeps the lights on.</p>
    - id: 2200004
      title: tamsin
      passwd: correct-horse
      roles: [chanop]
      level: 5
      GP: 90
      votesleft: 50
      cools: 1
    - id: 2200005
      title: pip
      passwd: correct-horse
      GP: 15
      votesleft: 5
      motto: New here
      costume: Sea serpent
      picture: true
    - {id: 2200006, title: old marlow, message_forward_to: marlow}
    - {id: 2200033, title: hawker, locked: true, motto: Cheap rope and cheaper tea}
  usergroups:
    - id: 2200007
      title: kettle club
      doctext: <p>For those who write best with a cup at hand.</p>
      owner: marlow
      members: [marlow, odile, tamsin]
    - id: 2200037
      title: night watch
      doctext: <p>For those who write when the others are asleep.</p>
      owner: marlow
      members: [marlow]
  documents:
    - id: 2200008
      title: House rules
      author: odile
      doctext: <p>Write what you know, link what you mention, and say why when you vote down.</p>
    - {id: 2200038, title: Old house rules, author: odile, doctext: <p>No whistling on deck.</p>}
  e2nodes:
    - {id: 2200009, title: "Why do kettles sing?", createdby: pip}
    - {id: 2200010, title: Lapsang souchong, createdby: marlow}
    - {id: 2200013, title: Slack water, createdby: marlow}
    - {id: 2200015, title: Bowline, createdby: tamsin}
    - {id: 2200017, title: Semicolon, createdby: odile}
    - {id: 2200019, title: Oatcakes, createdby: odile}
    - {id: 2200021, title: Harbour at five, createdby: pip}
    - {id: 2200023, title: "March 2, 2026", createdby: tamsin}
    - {id: 2200034, title: Spring tides, createdby: marlow}
  writeups:
    - id: 2200011
      title: Lapsang souchong
      author: marlow
      hits: 412
      doctext: >-
        <p>A black tea from Fujian, dried over burning pine. It smells like a tarred rope, which I
        mean as praise. Brew it for four minutes and drink it at [slack water].</p>
    - id: 2200012
      title: Lapsang souchong
      author: tamsin
      writeuptype: opinion
      hits: 97
      doctext: <p>If I wanted to drink a bonfire I would have stayed in the garden.</p>
    - id: 2200014
      title: Slack water
      author: marlow
      writeuptype: idea
      hits: 268
      doctext: >-
        <p>The short while when a tidal stream has stopped running one way and has not yet begun to
        run the other. It need not fall at high or low tide, so read the tables.</p>
    - id: 2200016
      title: Bowline
      author: tamsin
      writeuptype: how-to
      hits: 151
      doctext: >-
        <p>Make a small loop in the standing part. Bring the end up through it, round behind the
        standing part, and back down the way it came. It holds under load and unties afterwards.</p>
    - id: 2200018
      title: Semicolon
      author: odile
      writeuptype: essay
      hits: 330
      doctext: >-
        <p>A full stop says that two thoughts are strangers; a semicolon introduces them. Use it
        when they will have something to say to each other.</p>
    - id: 2200020
      title: Oatcakes
      author: odile
      writeuptype: recipe
      hits: 74
      doctext: >-
        <p>Stir 200 g of oatmeal, a pinch of salt and 40 g of melted butter with enough hot water to
        bind. Roll thin and bake for 25 minutes at 180 °C. Good with [Lapsang souchong].</p>
    - id: 2200022
      title: Harbour at five
      author: pip
      writeuptype: poetry
      hits: 12
      doctext: <p>One gull, no wind.<br>The ferry coughs<br>and thinks better of it.</p>
    - id: 2200024
      title: March 2, 2026
      author: tamsin
      writeuptype: log
      notnew: true
      doctext: <p>Rain. Tied forty [bowline|bowlines], and untied thirty-nine.</p>
  softlinks:
    - {from: Lapsang souchong, to: Oatcakes, hits: 14}
    - {from: Lapsang souchong, to: Why do kettles sing?, hits: 6}
    - {from: Slack water, to: Harbour at five, hits: 9}
    - {from: Slack water, to: Bowline, hits: 3}
    - {from: Semicolon, to: House rules, hits: 2}
  firmlinks:
    - {from: Lapsang souchong, to: Oatcakes, note: goes well with}
  drafts:
    - id: 2200025
      title: Spring tides
      author: marlow
      doctext: <p>They have nothing to do with the season. Check the moon, then finish this.</p>
      versions: [{id: 1, doctext: <p>They have nothing to do with the season.</p>}]
    - id: 2200026
      title: Why do kettles sing?
      author: pip
      status: review
      doctext: <p>Small bubbles collapse in the cooler water above them. I think.</p>
    - id: 2200035
      title: Clove hitch (how-to)
      author: tamsin
      status: removed
      doctext: <p>Two turns round the post, the second tucked under itself.</p>
  votes:
    - {writeup: Lapsang souchong (thing), user: odile}
    - {writeup: Lapsang souchong (thing), user: pip}
    - {writeup: Lapsang souchong (thing), user: tamsin, weight: -1}
    - {writeup: Lapsang souchong (opinion), user: marlow}
    - {writeup: Slack water (idea), user: odile}
    - {writeup: Slack water (idea), user: tamsin}
    - {writeup: Semicolon (essay), user: marlow}
    - {writeup: Harbour at five (poetry), user: odile}
    - {writeup: Oatcakes (recipe), user: root}
  cools:
    - {writeup: Slack water (idea), user: odile}
    - {writeup: Slack water (idea), user: tamsin}
    - {writeup: Semicolon (essay), user: marlow}
    - {writeup: Oatcakes (recipe), user: root}
  editor_cools:
    - {node: Harbour at five, user: odile}
  bookmarks:
    - {node: Bowline, user: marlow}
    - {node: Semicolon, user: pip}
  polls:
    - id: 2200027
      title: The best knot
      author: tamsin
      question: Which one would you keep?
      options: [Bowline, Clove hitch, Sheet bend]
      status: closed
      votes: [{user: marlow, choice: 0}, {user: tamsin, choice: 0}, {user: odile, choice: 2}]
    - id: 2200028
      title: Morning cup
      author: marlow
      question: What do you drink first?
      options: [Tea, Coffee, Water, None of the above]
      status: current
      votes: [{user: odile, choice: 1}, {user: tamsin, choice: 0}]
    - id: 2200036
      title: The best biscuit
      author: pip
      question: What do you dunk?
      options: [Oatcake, Shortbread, Ginger nut, None of the above]
  categories:
    - id: 2200029
      title: The sea
      owner: Guest User
      members: [Slack water, Bowline, Harbour at five]
    - {id: 2200030, title: Elevenses, owner: kettle club, members: [Lapsang souchong, Oatcakes]}
  weblog_entries:
    - {group: kettle club, node: Semicolon (essay), user: marlow}
  node_notes:
    - {id: 1, node: Lapsang souchong, user: odile, text: The second writeup could say more}
  suspensions:
    - {user: hawker, type: chat}
  rooms:
    - {id: 2200031, title: The Boathouse}
    - {id: 2200032, title: Back Office, locked: true}
  messages:  # The id is the outbox copy's, and those in inboxes follow it.
    - {id: 1, from: odile, to: marlow, message: "[Slack water] is lovely. Is there a sequel?"}
    - {id: 3, from: tamsin, to: kettle club, message: "Thursday in [The Boathouse]. Bring a mug."}
    - {id: 7, from: pip, to: old marlow, message: How do I get a draft looked at?}
    - {id: 9, from: Virgil, to: pip, message: "Welcome. The [House rules] are short."}
    - {id: 11, from: marlow, to: root, message: The Back Office is locked again.}
    - {id: 13, from: pip, to: Cool Man Eddie, message: "How does one earn a C!?"}
  notifications:
    - {id: 1, poll: Morning cup}
  deletions:
    - {node: Old house rules, type: document}
