# The examples in openapi/vutuv name these ids. They are UUIDv7s of 1970, so they sort before new ones.
vutuv:
  organizations:
    - id: 0000de30-0000-7000-8000-000000000701
      name: Larkspur
      website_url: https://larkspur.example
      verified_domains: [larkspur.example]
      aliases: [{name: Larkspur Labs, kind: former}]
      street_address: Lindenweg 4
      zip_code: "04109"
      city: Leipzig
      country: DE
      roles: [ada, bo_l]
    - id: 0000de30-0000-7000-8000-000000000702
      name: Harbour College
      kind: education
      city: Kiel
      country: DE
      roles: [chidi]
  members:
    - slug: ada
      id: 0000de30-0000-7000-8000-000000000101
      first_name: Ada
      last_name: Quill
      name_pronunciation: AY-duh KWIL
      headline: I make slow queries **fast**.
      password: correct-horse
      verified: true
      minutes_ago: 40000
      birthdate: "1990-05-17"
      emails:
        - {id: 0000de30-0000-7000-8000-000000000201, value: ada@example.com, type: Work, public: true}
        - {id: 0000de30-0000-7000-8000-000000000202, value: ada.quill@example.net, type: Personal}
      tags: [Phoenix, PostgreSQL, Elixir]
      tag_ids: {Elixir: 0000de30-0000-7000-8000-000000000211}
      work_experiences:
        - id: 0000de30-0000-7000-8000-000000000221
          title: Engineer
          organization: Larkspur
          organization_id: 0000de30-0000-7000-8000-000000000701
          start_year: 2021
          start_month: 4
        - {title: Analyst, organization: Tidewater Maps, start_year: 2016, end_year: 2021, end_month: 3}
      links:
        - {id: 0000de30-0000-7000-8000-000000000231, value: "https://quill.example.org", description: Notebook}
      social_media_accounts:
        - {id: 0000de30-0000-7000-8000-000000000241, provider: Mastodon, value: ada@social.example}
      addresses:
        - id: 0000de30-0000-7000-8000-000000000251
          description: Office
          line_1: Lindenweg 4
          zip_code: "04109"
          city: Leipzig
          country: Germany
      phone_numbers:
        - {id: 0000de30-0000-7000-8000-000000000261, value: 0341-123456, number_type: Work}
      languages:
        - {id: 0000de30-0000-7000-8000-000000000271, language_code: de, proficiency: native}
        - {id: 0000de30-0000-7000-8000-000000000272, language_code: en, proficiency: c1}
      qualifications:
        - id: 0000de30-0000-7000-8000-000000000281
          name: Database Tuning
          issuer: Harbour College
          credential_id: HC-2041
          awarded_year: 2019
          awarded_month: 6
      messengers:
        - {id: 0000de30-0000-7000-8000-000000000291, provider: Matrix, value: "@ada:chat.example"}
      pending_images: [{id: 0000de30-0000-7000-8000-000000000601, alt: Fog over the harbour}]
      tokens: [{token: vutuv_pat_demo_ada, expires_in_days: 3650}]
    - slug: bo_l
      id: 0000de30-0000-7000-8000-000000000102
      first_name: Bo
      last_name: Lindqvist
      headline: Type, grids and plain words.
      minutes_ago: 40000
      password: correct-horse
      emails: [{value: bo@example.com, public: true}]
      tags: [Typography, Accessibility]
      work_experiences:
        - title: Designer
          organization: Larkspur
          organization_id: 0000de30-0000-7000-8000-000000000701
          start_year: 2022
          start_month: 9
      tokens: [{token: vutuv_pat_demo_bo, expires_in_days: 3650}]
    - slug: chidi
      id: 0000de30-0000-7000-8000-000000000103
      honorific_prefix: Dr.
      first_name: Chidi
      last_name: Okafor
      noai?: true
      tags: [PostgreSQL, Statistics]
      work_experiences:
        - title: Lecturer
          organization: Harbour College
          organization_id: 0000de30-0000-7000-8000-000000000702
          start_year: 2018
    - slug: dana-reyes
      id: 0000de30-0000-7000-8000-000000000104
      first_name: Dana
      last_name: Reyes
      headline: Hiring engineers who like trains.
      tags: [Recruiting]
    - slug: emil
      id: 0000de30-0000-7000-8000-000000000105
      first_name: Emil
      last_name: Varga
      headline: Learning Elixir after twenty years of COBOL.
      tags: [Elixir, Phoenix]
    - slug: farah
      id: 0000de30-0000-7000-8000-000000000106
      first_name: Farah
      last_name: Nasser
      headline: On call so that you need not be.
      tags: [Observability]
  job_postings:
    - id: 0000de30-0000-7000-8000-000000000801
      poster: ada
      title: Database Engineer
      description: Keep our **order history** fast as it grows.
      organization: larkspur
      workplace_type: hybrid
      zip_code: "04109"
      city: Leipzig
      country: DE
      salary_min: 60000
      salary_max: 80000
      apply_url: https://larkspur.example/jobs/database
      language: en
      required_tags: [PostgreSQL]
      publish: true
      minutes_ago: 4400
    - {id: 0000de30-0000-7000-8000-000000000802, poster: ada, title: Technical Writer, language: en}
    - id: 0000de30-0000-7000-8000-000000000803
      poster: chidi
      title: Statistics Tutor
      description: Help first-year students through their weekly exercises.
      organization: harbour-college
      employment_type: working_student
      zip_code: "24103"
      city: Kiel
      country: DE
      salary_min: 18
      salary_max: 18
      salary_period: hour
      apply_kind: email
      apply_email: tutors@harbour.example
      language: en
      required_tags: [Statistics]
      publish: true
      minutes_ago: 2600
    - id: 0000de30-0000-7000-8000-000000000804
      poster: dana-reyes
      title: Backend Engineer for Timetables
      description: Trains run late. Our API should not.
      hiring_org_name: Nordgleis
      workplace_type: remote
      remote_countries: [DE, AT]
      salary_min: 5500
      salary_max: 7000
      salary_period: month
      apply_kind: message
      language: en
      visibility: members
      required_tags: [Elixir]
      nice_to_have_tags: [Phoenix, Observability]
      publish: true
      minutes_ago: 210
  follows:
    - {follower: ada, followed: chidi, minutes_ago: 20000}
    - {follower: chidi, followed: bo_l, minutes_ago: 15000}
    - {follower: ada, followed: farah, minutes_ago: 9000}
    - {follower: farah, followed: chidi, minutes_ago: 8000}
    - {follower: emil, followed: ada, minutes_ago: 300}
  connections:
    - id: 0000de30-0000-7000-8000-000000000301
      requester: ada
      recipient: bo_l
      minutes_ago: 30000
    - id: 0000de30-0000-7000-8000-000000000302
      requester: chidi
      recipient: emil
      minutes_ago: 12000
    - id: 0000de30-0000-7000-8000-000000000303
      requester: dana-reyes
      recipient: ada
      status: pending
      minutes_ago: 95
    - id: 0000de30-0000-7000-8000-000000000304
      requester: farah
      recipient: ada
      status: pending
      minutes_ago: 50
  endorsements:
    - {endorser: bo_l, member: ada, tag: Phoenix, minutes_ago: 7000}
    - {endorser: emil, member: ada, tag: Phoenix, minutes_ago: 280}
    - {endorser: chidi, member: ada, tag: PostgreSQL, minutes_ago: 2000}
    - {endorser: ada, member: bo_l, tag: Typography, minutes_ago: 6900}
  posts:
    - id: 0000de30-0000-7000-8000-000000000401
      author: chidi
      body: A median tells you about the typical request. Your users remember the other ones.
      tags: [Statistics]
      liked_by: [ada, farah]
      bookmarked_by: [ada]
      minutes_ago: 5800
    - id: 0000de30-0000-7000-8000-000000000402
      author: ada
      name: index
      body: |
        Our slowest page went from 900 ms to 12 ms today.

        The whole change was one line:

        ```sql
        CREATE INDEX orders_by_customer ON orders (customer_id, placed_at);
        ```
      tags: [PostgreSQL]
      liked_by: [bo_l, chidi, emil]
      reposted_by: [chidi]
      minutes_ago: 2900
    - id: 0000de30-0000-7000-8000-000000000403
      author: chidi
      name: question
      reply_to: index
      body: What did it cost you on writes?
      minutes_ago: 2850
    - id: 0000de30-0000-7000-8000-000000000404
      author: ada
      reply_to: question
      body: About 3%. We took the deal.
      minutes_ago: 2800
    - id: 0000de30-0000-7000-8000-000000000405
      author: emil
      body: Week one with Phoenix. Nobody told me that error messages could be *kind*.
      tags: [Phoenix, Elixir]
      liked_by: [ada]
      reposted_by: [bo_l]
      minutes_ago: 1500
    - id: 0000de30-0000-7000-8000-000000000406
      author: bo_l
      body: A first look at the new type scale, for my connections only.
      denials: [non_connections]
      minutes_ago: 700
    - id: 0000de30-0000-7000-8000-000000000407
      author: farah
      body: We deleted 40 alerts that nobody had acted on in a year. Everyone slept.
      tags: [Observability]
      liked_by: [chidi]
      minutes_ago: 400
    - id: 0000de30-0000-7000-8000-000000000408
      author: dana-reyes
      body: Two backend roles are open in Leipzig. Timetables, lots of them.
      tags: [Recruiting]
      minutes_ago: 200
    - id: 0000de30-0000-7000-8000-000000000409
      author: ada
      body: Thinking of a small workshop on reading query plans. Who would come?
      denials: [non_followers]
      liked_by: [emil]
      minutes_ago: 120
    - id: 0000de30-0000-7000-8000-000000000410
      author: bo_l
      body: If a button needs a tooltip, try a better word on the button first.
      tags: [Accessibility]
      minutes_ago: 30
  messages:
    - conversation_id: 0000de30-0000-7000-8000-000000000501
      from: bo_l
      to: ada
      body: Lunch on Thursday?
      minutes_ago: 190
    - {from: ada, to: bo_l, body: "Yes! The noodle place?", minutes_ago: 180}
    - {from: bo_l, to: ada, body: "Half past twelve. I'll bring the sketches.", minutes_ago: 170}
    - conversation_id: 0000de30-0000-7000-8000-000000000502
      from: dana-reyes
      to: ada
      body: Hello Ada, may I tell you about a role?
      minutes_ago: 90
    - conversation_id: 0000de30-0000-7000-8000-000000000503
      from: emil
      to: ada
      body: Is the workshop for beginners too?
      minutes_ago: 60
  # It has no webhook, since the demo should call no port unasked.
  apps:
    - name: Digest
      description: Sums up your week on vutuv in one email.
      owner: ada
      client_id: vutuv_app_demo
      client_secret: vutuv_sec_demo
      redirect_uris: ["http://localhost:9000/callback"]
      grants: [{member: bo_l, scopes: ["social:read", "posts:read"]}]
