# What the SDK edition cannot derive. docs/sdks.md explains the keys.
names:
  Error: ErrorBody
  Level: UserLevel
  NewChatter: ChatterToSend
  NewDraft: DraftToCreate
  NewE2node: E2nodeToCreate
  NewInteraction: InteractionToCreate
  NewMessage: MessageToSend
  NewNodeNote: NodeNoteToCreate
  NewOwner: OwnerChoice
  NewPersonalLink: PersonalLinkToCreate
  NewPoll: PollToCreate
  NewRoom: RoomToCreate
  NewUsergroup: UsergroupToCreate
  NewWeblogEntry: WeblogEntryToCreate
  NewWriteup: RecentWriteup
  Pair: IdAndTitle
send:
  GrantAmount: integer
  IdOrTitle: string
  ParameterValue: string
