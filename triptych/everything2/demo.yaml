everything2:
  users:
    - title: marlow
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
    - title: odile
      passwd: correct-horse
      roles: [editor]
      level: 8
      GP: 210
      votesleft: 50
      cools: 1
      doctext: <p>Send me your drafts. I am gentler than my reputation.</p>
      mission: Fewer adverbs
    - title: root
      passwd: correct-horse
      roles: [admin, developer, clientdev]
      level: 15
      GP: 1000
      votesleft: 50
      cools: 5
      tokens: 3
      easter_eggs: 5
      doctext: <p>Keeps the lights on.</p>
    - {title: tamsin, passwd: correct-horse, roles: [chanop], level: 5, GP: 90, votesleft: 50, cools: 1}
    - {title: pip, passwd: correct-horse, GP: 15, votesleft: 5, motto: New here}
    - {title: old marlow, message_forward_to: marlow}
  usergroups:
    - title: kettle club
      doctext: <p>For those who write best with a cup at hand.</p>
      owner: marlow
      members: [marlow, odile, tamsin]
  documents:
    - title: House rules
      author: odile
      doctext: <p>Write what you know, link what you mention, and say why when you vote down.</p>
  e2nodes:
    - {title: Why do kettles sing?, createdby: pip}
  writeups:
    - title: Lapsang souchong
      author: marlow
      hits: 412
      doctext: >-
        <p>A black tea from Fujian, dried over burning pine. It smells like a tarred rope, which I
        mean as praise. Brew it for four minutes and drink it at [slack water].</p>
    - title: Lapsang souchong
      author: tamsin
      writeuptype: opinion
      hits: 97
      doctext: <p>If I wanted to drink a bonfire I would have stayed in the garden.</p>
    - title: Slack water
      author: marlow
      writeuptype: idea
      hits: 268
      doctext: >-
        <p>The short while when a tidal stream has stopped running one way and has not yet begun to
        run the other. It need not fall at high or low tide, so read the tables.</p>
    - title: Bowline
      author: tamsin
      writeuptype: how-to
      hits: 151
      doctext: >-
        <p>Make a small loop in the standing part. Bring the end up through it, round behind the
        standing part, and back down the way it came. It holds under load and unties afterwards.</p>
    - title: Semicolon
      author: odile
      writeuptype: essay
      hits: 330
      doctext: >-
        <p>A full stop says that two thoughts are strangers; a semicolon introduces them. Use it
        when they will have something to say to each other.</p>
    - title: Oatcakes
      author: odile
      writeuptype: recipe
      hits: 74
      doctext: >-
        <p>Stir 200 g of oatmeal, a pinch of salt and 40 g of melted butter with enough hot water to
        bind. Roll thin and bake for 25 minutes at 180 °C. Good with [Lapsang souchong].</p>
    - title: Harbour at five
      author: pip
      writeuptype: poetry
      hits: 12
      doctext: <p>One gull, no wind.<br>The ferry coughs<br>and thinks better of it.</p>
    - title: March 2, 2026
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
  drafts:
    - title: Spring tides
      author: marlow
      doctext: <p>They have nothing to do with the season. Check the moon, then finish this.</p>
    - title: Why do kettles sing?
      author: pip
      status: review
      doctext: <p>Small bubbles collapse in the cooler water above them. I think.</p>
  votes:
    - {writeup: Lapsang souchong (thing), user: odile}
    - {writeup: Lapsang souchong (thing), user: pip}
    - {writeup: Lapsang souchong (thing), user: tamsin, weight: -1}
    - {writeup: Lapsang souchong (opinion), user: marlow}
    - {writeup: Slack water (idea), user: odile}
    - {writeup: Slack water (idea), user: tamsin}
    - {writeup: Semicolon (essay), user: marlow}
    - {writeup: Harbour at five (poetry), user: odile}
  cools:
    - {writeup: Slack water (idea), user: odile}
    - {writeup: Slack water (idea), user: tamsin}
    - {writeup: Semicolon (essay), user: marlow}
  editor_cools:
    - {node: Harbour at five, user: odile}
  bookmarks:
    - {node: Bowline, user: marlow}
    - {node: Semicolon, user: pip}
  polls:
    - title: The best knot
      author: tamsin
      question: Which one would you keep?
      options: [Bowline, Clove hitch, Sheet bend]
      status: closed
      votes: [{user: marlow, choice: 0}, {user: tamsin, choice: 0}, {user: odile, choice: 2}]
    - title: Morning cup
      author: marlow
      question: What do you drink first?
      options: [Tea, Coffee, Water, None of the above]
      status: current
      votes: [{user: odile, choice: 1}, {user: tamsin, choice: 0}]
  categories:
    - {title: The sea, owner: Guest User, members: [Slack water, Bowline, Harbour at five]}
    - {title: Elevenses, owner: kettle club, members: [Lapsang souchong, Oatcakes]}
  rooms:
    - {title: The Boathouse}
    - {title: Back Office, locked: true}
  messages:
    - {from: odile, to: marlow, message: "[Slack water] is lovely. Is there a sequel?"}
    - {from: tamsin, to: kettle club, message: "Thursday in [The Boathouse]. Bring a mug."}
    - {from: pip, to: old marlow, message: How do I get a draft looked at?}
    - {from: Virgil, to: pip, message: "Welcome. The [House rules] are short."}
    - {from: marlow, to: root, message: The Back Office is locked again.}
    - {from: pip, to: Cool Man Eddie, message: "How does one earn a C!?"}
